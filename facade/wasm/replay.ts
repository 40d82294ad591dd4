import { PolicyKind, Setting, Total } from '../../assembly/protocol.js';
import type { InitialMemory } from '../paging/initial.js';
import type { Curve, Recording, Totals } from '../paging/results.js';
import { keyOf, toPage } from '../refs/pages.js';
import type { Sliced } from '../slices.js';
import type { Sequence } from '../traces/trace.js';
import { LogReader, totalsFrom } from './log.js';
import { placeResidents } from './residents.js';
import { copyIn, simulators, wordsAt } from './simulator.js';
import type { Address, Arena } from './pool.js';
import type { Simulator } from './simulator.js';

/** One run, in the core's terms. */
export interface Plan {
  readonly settings: ReadonlyMap<Setting, number>;
  readonly initial: InitialMemory;
  readonly needsFuture: boolean;
  /** Whether the policy's values are times. */
  readonly timed: boolean;
  readonly collapsesRepeats: boolean;
  /** For a recording: the page that is to win a tie at each step. */
  readonly choices?: readonly (string | null | undefined)[];
}

/** References in one call. The engine can swap in optimised code only between calls. */
export const BULK_SLICE = 2 ** 17;
const RECORDED_SLICE = 256;
const MUTED_SLICE = 2 ** 13;

/** From this many sizes on, one pass for all of LRU's is quicker than a replay for each. */
const ONE_PASS_FROM = 3;

export function newSettings(core: Arena, plan: Plan): Address {
  const settings = core.newSettings();
  for (const [setting, value] of plan.settings) core.setSetting(settings, setting, value);
  return settings;
}

/** A sequence in an instance, as runs with one `initial` and one `collapseRepeats` see it. */
class Bench {
  readonly refs: Address;
  readonly length: number;
  readonly pages: number;
  readonly residents: Address;
  readonly nameOf: Sequence['nameOf'];
  future: Address = 0;

  constructor(
    readonly core: Simulator,
    refs: Address,
    sequence: Sequence,
    plan: Plan,
  ) {
    const { words, pages, nameOf } = placeResidents(sequence, plan.initial);
    this.refs = plan.collapsesRepeats ? core.collapseRepeats(refs) : refs;
    this.length = core.lengthOf(this.refs);
    this.residents = copyIn(core, words);
    this.pages = pages;
    this.nameOf = nameOf;
  }

  /** Finds the next uses, if `plan` needs them and they are not known yet. */
  *foresee(plan: Plan, progress: number): Sliced<void> {
    if (!plan.needsFuture || this.future) return;
    this.future = this.core.newFuture(this.refs, this.pages);
    while (this.core.readFuture(this.future, BULK_SLICE)) yield progress;
  }
}

function* onBench<T>(sequence: Sequence, plan: Plan, work: (bench: Bench) => Sliced<T>): Sliced<T> {
  const { core, refs, end } = sequence.store.lease();
  try {
    return yield* work(new Bench(core, refs, sequence, plan));
  } finally {
    end();
  }
}

/** Runs each plan on the bulk path. The plans must agree on `initial` and `collapseRepeats`. */
export function replay(sequence: Sequence, plans: readonly Plan[]): Sliced<Totals[]> {
  return onBench(sequence, plans[0], function* (bench) {
    const { core, refs, length } = bench;
    const results: Totals[] = [];
    for (const [index, plan] of plans.entries()) {
      yield* bench.foresee(plan, index / plans.length);
      const mark = core.mark();
      const pager = core.startBulk(newSettings(core, plan), bench.pages, bench.future);
      core.preload(pager, bench.residents);
      for (let done = 0; done < length;) {
        done = Math.min(done + BULK_SLICE, length);
        core.replayBulk(pager, refs, done);
        yield (index + done / length) / plans.length;
      }
      results.push(totalsFrom((total: Total) => core.total(pager, total)));
      core.release(mark);
    }
    return results;
  });
}

/** The faults at each of `sizes`, and the references that they are out of. */
export function* curve(
  sequence: Sequence,
  sizes: readonly number[],
  planFor: (frames: number) => Plan,
): Sliced<Curve> {
  const plan = planFor(sizes[0]);
  const onePass = plan.settings.get(Setting.Policy) === PolicyKind.Lru && plan.initial.residents.length === 0;
  if (!onePass || sizes.length < ONE_PASS_FROM) {
    const totals = yield* replay(sequence, sizes.map(planFor));
    return { faults: totals.map(({ faults }) => faults), references: totals[0].references };
  }
  return yield* onBench(sequence, plan, function* ({ core, refs, length, pages }) {
    const distances = core.newDistances(refs, pages);
    for (let left = length; left > 0; left = core.readDistances(distances, BULK_SLICE))
      yield 1 - left / length;
    const faults = wordsAt(core, core.lruFaults(distances), pages);
    return { faults: sizes.map((frames) => faults[Math.min(frames, pages) - 1]), references: length };
  });
}

/** Runs a plan with the recorder on for `count` references, after the first `skipped`. */
export function record(
  sequence: Sequence,
  plan: Plan,
  skipped: number = 0,
  count: number = Infinity,
): Sliced<Recording> {
  return onBench(sequence, plan, function* (bench) {
    const { core, refs, pages } = bench;
    const [from, to] = [Math.min(skipped, bench.length - 1), Math.min(skipped + count, bench.length)];
    yield* bench.foresee(plan, 0);
    const names = Array.from({ length: plan.choices?.length ? pages : 0 }, (_, page) =>
      keyOf(toPage(bench.nameOf(page))),
    );
    const choices = copyIn(core, plan.choices?.map((name) => names.indexOf(keyOf(toPage(name ?? '')))) ?? []);
    const pager = core.startRecorded(newSettings(core, plan), pages, bench.future, bench.residents, choices);
    core.muteLog(pager, true);
    for (let done = 0; done < from; yield done / from)
      core.replayRecorded(pager, refs, (done = Math.min(done + MUTED_SLICE, from)));
    core.muteLog(pager, false);
    const reader = new LogReader(
      bench.nameOf,
      plan.settings.get(Setting.Frames) ?? 0,
      plan.initial.origin,
      plan.timed,
    );
    for (let done = from; done < to;) {
      done = Math.min(done + RECORDED_SLICE, to);
      core.replayRecorded(pager, refs, done);
      reader.read(new Float64Array(core.memory.buffer, core.logEntries(pager) >>> 0, core.drainLog(pager)));
    }
    return reader.recording();
  });
}

/** The faults up to each of `times`, which ascend. */
export function timeline(sequence: Sequence, plan: Plan, times: readonly number[]): Sliced<number[]> {
  return onBench(sequence, plan, function* (bench) {
    const { core, refs, length } = bench;
    yield* bench.foresee(plan, 0);
    const pager = core.startBulk(newSettings(core, plan), bench.pages, bench.future);
    const faults: number[] = [];
    for (let done = 0; faults.length < times.length; yield done / length) {
      core.replayBulk(pager, refs, (done = Math.min(done + BULK_SLICE, times[faults.length])));
      if (done === times[faults.length]) faults.push(core.total(pager, Total.Faults));
    }
    return faults;
  });
}

/** Pages on which one more frame than the plan's gives more faults. Empty if the search found none. */
export function searchForAnomaly(plan: Plan, length: number): number[] {
  return simulators.run((core) => {
    const refs = core.newWords(length);
    const found = core.findAnomaly(refs, newSettings(core, plan));
    return Array.from(wordsAt(core, refs, found), (ref) => ref >> 1);
  });
}
