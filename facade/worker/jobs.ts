// The long jobs, by name, so that a message can ask for one.

import type { ThrashOptions, ThrashResult } from '../load/options.js';
import { runThrash } from '../load/thrash.js';
import type { CurveOptions, Options } from '../paging/options.js';
import { planRun } from '../paging/plan.js';
import type { Curve, Totals } from '../paging/results.js';
import { traceCurve } from '../paging/simulate.js';
import { workingSets } from '../paging/working-sets.js';
import type { WorkingSetOptions, WorkingSets } from '../paging/working-sets.js';
import { toSequence } from '../refs/sequence.js';
import type { Refs } from '../refs/sequence.js';
import { share } from '../slices.js';
import type { Sliced } from '../slices.js';
import type { Trace } from '../traces/trace.js';
import { workload } from '../traces/workload.js';
import type { WorkloadOptions } from '../traces/workload.js';
import { replay } from '../wasm/replay.js';

export interface JobContext<Part> {
  /** The trace that was read last. */
  readonly trace?: Trace;
  /** Hands over a part of the result as soon as it is known. */
  readonly emit: (part: Part) => void;
}

/** References, or how to generate them. */
export type RefSource = { readonly refs: Refs } | { readonly workload: WorkloadOptions };

export const refsFrom = (source: RefSource): Refs =>
  'refs' in source ? source.refs : workload(source.workload);

export const JOBS = {
  *thrash({ emit }: JobContext<ThrashResult>, runs: readonly ThrashOptions[]): Sliced<void> {
    for (const [index, options] of runs.entries()) emit(yield* share(runThrash(options), index, runs.length));
  },

  *workingSets(
    { emit }: JobContext<WorkingSets>,
    { source, ...options }: { source: RefSource } & WorkingSetOptions,
  ): Sliced<void> {
    emit(yield* workingSets(refsFrom(source), options));
  },

  simulate({ trace, emit }: JobContext<[Options, Totals]>, runs: readonly Options[]): Sliced<unknown> {
    const plans = runs.map((options) => planRun({ ...options }));
    return replay(toSequence(trace, {}), plans, (totals, index) => emit([runs[index], totals]));
  },

  *curves(
    { emit }: JobContext<Curve>,
    { source, runs }: { source: RefSource; runs: readonly CurveOptions[] },
  ): Sliced<void> {
    const refs = refsFrom(source);
    for (const [index, options] of runs.entries()) {
      emit(yield* share(traceCurve(refs, options), index, runs.length));
    }
  },
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobPart<Name extends JobName> = Parameters<Parameters<(typeof JOBS)[Name]>[0]['emit']>[0];
