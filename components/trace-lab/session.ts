import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { VmError } from '../../facade/errors.js';
import type { Options } from '../../facade/paging/options.js';
import type { Totals } from '../../facade/paging/results.js';
import type { ReadOptions } from '../../facade/traces/options.js';
import type { Trace } from '../../facade/traces/trace.js';
import type { WorkloadOptions } from '../../facade/traces/workload.js';
import { Remote } from '../../facade/worker/remote.js';
import { nameOf, open } from '../shared/source.js';
import type { Source } from '../shared/source.js';

/** OSTEP's 80-20 workload, which shows until there is a file. */
const EXAMPLE: WorkloadOptions = { kind: '80-20', pages: 100, length: 10_000, writeShare: 0.25 };

export interface Loaded {
  readonly name: string;
  readonly trace: Trace;
  readonly remote: Remote;
  /** What has been simulated, by `keyOf`. */
  readonly totals: Map<string, Totals>;
}

export interface Activity {
  readonly kind: 'reading' | 'running';
  readonly name: string;
  /** From 0 to 1, if it is known. */
  progress?: number;
  readonly stop: AbortController;
}

export const keyOf = (options: Options): string => JSON.stringify(options);

/** The lab's trace and the work on it. A file that fails or is cancelled leaves the last good one. */
export class Session implements ReactiveController {
  loaded?: Loaded;
  activity?: Activity;
  error?: VmError;
  /** What the user last cancelled, until other work begins. */
  cancelled?: Activity['kind'];

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  /** Without a source, it loads the example. */
  async read(source: Source | undefined, options: ReadOptions): Promise<void> {
    const name = source === undefined ? '' : nameOf(source);
    await this.perform('reading', name, async (activity) => {
      const { signal } = activity.stop;
      const remote = new Remote(source === undefined);
      signal.addEventListener('abort', () => remote.close());
      try {
        let trace: Trace;
        if (source === undefined) {
          trace = await remote.generate(EXAMPLE);
        } else {
          const { stream, size } = await open(source, signal);
          trace = await remote.read(stream, options, (bytes) =>
            this.report(activity, size ? bytes / size : undefined),
          );
        }
        signal.throwIfAborted();
        this.loaded?.remote.close();
        this.loaded = { name, trace, remote, totals: new Map() };
      } catch (error) {
        remote.close();
        throw error;
      }
    });
  }

  /** Simulates those of `runs` that are not known yet, in their order. */
  async run(runs: readonly Options[]): Promise<void> {
    const { loaded } = this;
    const missing = runs.filter((options) => !loaded?.totals.has(keyOf(options)));
    if (!loaded || missing.length === 0) return;
    await this.perform('running', loaded.name, (activity) =>
      loaded.remote.run('simulate', missing, {
        signal: activity.stop.signal,
        onSlice: (progress, parts) => {
          for (const [options, totals] of parts) loaded.totals.set(keyOf(options), totals);
          this.report(activity, progress);
        },
      }),
    );
  }

  cancel(): void {
    this.cancelled = this.activity?.kind;
    this.stop();
  }

  /** A slide tool moves elements, so the worker goes only if the element stays away. */
  hostDisconnected(): void {
    setTimeout(() => {
      if (this.host.isConnected) return;
      this.stop();
      this.loaded?.remote.close();
      this.loaded = undefined;
    });
  }

  private stop(): void {
    this.activity?.stop.abort();
    this.activity = undefined;
    this.host.requestUpdate();
  }

  private report(activity: Activity, progress: number | undefined): void {
    activity.progress = progress;
    this.host.requestUpdate();
  }

  private async perform(
    kind: Activity['kind'],
    name: string,
    work: (activity: Activity) => Promise<void>,
  ): Promise<void> {
    this.stop();
    const activity: Activity = { kind, name, progress: 0, stop: new AbortController() };
    [this.activity, this.error, this.cancelled] = [activity, undefined, undefined];
    try {
      await work(activity);
    } catch (error) {
      if (activity.stop.signal.aborted) return;
      if (!(error instanceof VmError)) throw error;
      this.error = name ? new VmError(error.code, `${name}: ${error.message}`, { cause: error }) : error;
    } finally {
      if (this.activity === activity) this.activity = undefined;
      this.host.requestUpdate();
    }
  }
}
