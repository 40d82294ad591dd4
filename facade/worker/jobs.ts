// The long jobs, by name, so that a message can ask for one.

import type { Options } from '../paging/options.js';
import { planRun } from '../paging/plan.js';
import type { Totals } from '../paging/results.js';
import { toSequence } from '../refs/sequence.js';
import type { Sliced } from '../slices.js';
import type { Trace } from '../traces/trace.js';
import { replay } from '../wasm/replay.js';

export interface JobContext<Part> {
  /** The trace that was read last. */
  readonly trace?: Trace;
  /** Hands over a part of the result as soon as it is known. */
  readonly emit: (part: Part) => void;
}

export const JOBS = {
  simulate({ trace, emit }: JobContext<[Options, Totals]>, runs: readonly Options[]): Sliced<unknown> {
    const plans = runs.map((options) => planRun({ ...options }));
    return replay(toSequence(trace, {}), plans, (totals, index) => emit([runs[index], totals]));
  },
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobPart<Name extends JobName> = Parameters<Parameters<(typeof JOBS)[Name]>[0]['emit']>[0];
