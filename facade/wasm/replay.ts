import { Setting, Total } from '../../assembly/protocol.js';
import type { Recording, Totals } from '../paging/results.js';
import type { Sliced } from '../slices.js';
import type { Sequence } from '../traces/trace.js';
import { LogReader, totalsFrom } from './log.js';
import { wordsAt, withSimulator } from './simulator.js';
import type { Address, Simulator } from './simulator.js';

/** One run, in the core's terms. */
export interface Plan {
  readonly settings: ReadonlyMap<Setting, number>;
  readonly needsFuture: boolean;
}

/** References in one call. The engine can swap in optimised code only between calls. */
const BULK_SLICE = 2 ** 17;
const RECORDED_SLICE = 256;

function newSettings(core: Simulator, plan: Plan): Address {
  const settings = core.newSettings();
  for (const [setting, value] of plan.settings) core.setSetting(settings, setting, value);
  return settings;
}

/** Runs each plan on the bulk path, and reports its totals as soon as they are known. */
export function* replay(
  { store, pages }: Sequence,
  plans: readonly Plan[],
  onTotals?: (totals: Totals, index: number) => void,
): Sliced<Totals[]> {
  const { core, refs, end } = store.lease();
  try {
    const results: Totals[] = [];
    let future = 0;
    for (const [index, plan] of plans.entries()) {
      if (plan.needsFuture && !future) {
        future = core.newFuture(refs, pages);
        while (core.readFuture(future, BULK_SLICE)) yield index / plans.length;
      }
      const mark = core.mark();
      const pager = core.startBulk(newSettings(core, plan), pages, future);
      for (let done = 0; done < store.length;) {
        done = Math.min(done + BULK_SLICE, store.length);
        core.replayBulk(pager, refs, done);
        yield (index + done / store.length) / plans.length;
      }
      const totals = totalsFrom((total: Total) => core.total(pager, total));
      results.push(totals);
      onTotals?.(totals, index);
      core.release(mark);
    }
    return results;
  } finally {
    end();
  }
}

/** Runs a plan with the recorder on. */
export function record({ store, pages, nameOf }: Sequence, plan: Plan): Recording {
  const { core, refs, end } = store.lease();
  try {
    const future = plan.needsFuture ? core.newFuture(refs, pages) : 0;
    if (future) core.readFuture(future, store.length);
    const pager = core.startRecorded(newSettings(core, plan), pages, future);
    const names = Array.from({ length: pages }, (_, page) => nameOf(page));
    const reader = new LogReader(names, plan.settings.get(Setting.Frames) ?? 0);
    for (let done = 0; done < store.length;) {
      done = Math.min(done + RECORDED_SLICE, store.length);
      core.replayRecorded(pager, refs, done);
      reader.read(new Float64Array(core.memory.buffer, core.logEntries(pager) >>> 0, core.drainLog(pager)));
    }
    return reader.recording();
  } finally {
    end();
  }
}

/** Pages on which one more frame than the plan's gives more faults. Empty if the search found none. */
export function searchForAnomaly(plan: Plan, length: number): number[] {
  return withSimulator((core) => {
    const refs = core.newWords(length);
    const found = core.findAnomaly(refs, newSettings(core, plan));
    return Array.from(wordsAt(core, refs, found), (ref) => ref >> 1);
  });
}
