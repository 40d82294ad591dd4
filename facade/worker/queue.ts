// Jobs that carry their own input share one worker, in turn, so a page of charts needs no more than one.

import type { JobInput, JobName, JobPart } from './jobs.js';
import { Remote } from './remote.js';
import type { JobWatcher } from './remote.js';

/** How long the worker outlives its last job. */
const IDLE_MS = 3000;

let shared: Remote | undefined;
let last: Promise<unknown> = Promise.resolve();
let idle: ReturnType<typeof setTimeout> | undefined;

/** A closed remote keeps the stack of its closing, and with that whoever asked for its last job. */
function retire(): void {
  shared?.close();
  shared = undefined;
}

/** `local` is for input that cannot be sent to a worker, such as a trace. */
export function enqueue<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  watcher: JobWatcher<JobPart<Name>>,
  local: boolean,
): Promise<void> {
  const job = last.then(async () => {
    watcher.signal.throwIfAborted();
    if (!local) clearTimeout(idle);
    const remote = local ? new Remote(true) : shared && !shared.closed ? shared : (shared = new Remote());
    try {
      await remote.run(name, input, watcher);
    } finally {
      if (local) remote.close();
      else idle = setTimeout(retire, IDLE_MS);
    }
  });
  last = job.catch(() => undefined);
  return job;
}
