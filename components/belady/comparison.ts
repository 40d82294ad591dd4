// Two runs of one string, a frame apart, and the curve that they lie on.

import type { Options } from '../../facade/paging/options.js';
import type { Recording, Totals } from '../../facade/paging/results.js';
import { faultCurve, recordRun } from '../../facade/paging/simulate.js';
import type { Refs } from '../../facade/refs/sequence.js';
import { withinLimit } from '../../facade/checks.js';
import { LIMITS } from '../../facade/limits.js';

export interface BeladyResult {
  /** The totals with `frames` frames, and with one more. */
  readonly smaller: Totals;
  readonly larger: Totals;
  /** The faults with 1 frame, 2 frames, and so on. */
  readonly curve: number[];
  /** Each size from which one more frame gives more faults. */
  readonly anomalies: number[];
}

export interface Comparison {
  readonly result: BeladyResult;
  readonly length: number;
  readonly options: Options;
  readonly smaller: Recording;
  readonly larger: Recording;
  /** OPT's curve, which no policy goes under. */
  readonly floor: readonly number[];
  /** After each step, the pages that the smaller memory holds and the larger one lacks. */
  readonly strays: readonly (readonly string[])[];
}

export function compare(refs: Refs, options: Options): Comparison {
  const smaller = recordRun(refs, options);
  withinLimit(options.frames, LIMITS.steppedFrames - 1, 'frames', 'The smaller of two stepped runs');
  const larger = recordRun(refs, { ...options, frames: options.frames + 1 });
  const largest = Math.min(Math.max(smaller.totals.coldFaults, options.frames) + 1, LIMITS.steppedFrames);
  const frames = Array.from({ length: largest }, (_, index) => index + 1);
  const curve = faultCurve(refs, { ...options, frames });
  const anomalies = frames.filter((size) => curve[size] > curve[size - 1]);
  const strays = smaller.steps.map((step, index) => {
    const held = new Set(larger.steps[index].frames);
    return step.frames.filter((page): page is string => page !== null && !held.has(page));
  });
  return {
    result: { smaller: smaller.totals, larger: larger.totals, curve, anomalies },
    length: smaller.steps.length,
    options,
    smaller,
    larger,
    floor: faultCurve(refs, { policy: 'opt', pageSize: options.pageSize, frames }),
    strays,
  };
}
