import { describe, expect, test } from 'vitest';
import { explain, faultCurve, simulate, workload } from 'vm-elements/core';
import { asList, check, optionsOf, POLICIES, references, TIE_BREAKS } from '../support/arbitrary.js';
import { naive } from '../support/naive.js';

const SIZES = [1, 2, 3, 4, 5, 6, 8, 11, 16, 30];

describe.each(POLICIES)('%s', (policy) => {
  test('takes the victims of the naive model', () => {
    check(references, optionsOf(policy), (refs, options) => {
      const steps = explain(asList(refs), options);
      const model = naive(refs, options);
      expect(steps.map(({ victim, frames }) => ({ victim, frames }))).toEqual(model.steps);
      expect(steps.at(-1).totals.writeBacks).toBe(model.writeBacks);
    });
  });

  test('counts in simulate what explain shows', () => {
    check(references, optionsOf(policy, [...TIE_BREAKS, 'random']), (refs, options) => {
      const steps = explain(asList(refs), options);
      const count = (test) => steps.filter(test).length;
      const written = steps
        .flatMap(({ moves }) => moves)
        .filter(({ kind, dirty }) => kind === 'clean' || (kind === 'evict' && dirty));
      const shown = {
        references: steps.length,
        hits: count(({ hit }) => hit),
        faults: count(({ hit }) => !hit),
        coldFaults: count(({ cold }) => cold),
        evictions: count(({ victim }) => victim !== null),
        writeBacks: written.length,
      };
      expect(simulate(asList(refs), options)).toEqual(shown);
      expect(steps.at(-1).totals).toEqual(shown);
    });
  });

  test('has a fault curve of its separate runs, and never beats OPT', () => {
    check(references, (refs) => {
      const curve = faultCurve(asList(refs), { policy, frames: SIZES });
      expect(curve).toEqual(SIZES.map((frames) => simulate(asList(refs), { policy, frames }).faults));
      const floor = faultCurve(asList(refs), { policy: 'opt', frames: SIZES });
      expect(curve.filter((faults, index) => faults < floor[index])).toEqual([]);
    });
  });

  test('agrees with the naive model in a memory of hundreds of frames', () => {
    const trace = workload({ kind: 'zipf', pages: 900, length: 5000, writeShare: 0.3, alpha: 0.7 });
    const options = { policy, frames: 200, tieBreak: 'oldest-load' };
    const steps = explain(trace, options);
    const model = naive(steps, options);
    expect(steps.map(({ victim }) => victim)).toEqual(model.steps.map(({ victim }) => victim));
    expect(simulate(trace, options).writeBacks).toBe(model.writeBacks);
  });
});

test.each(['lru', 'opt'])('%s never shows an anomaly', (policy) => {
  check(references, (refs) => {
    const curve = faultCurve(asList(refs), { policy, frames: SIZES });
    expect(curve).toEqual(curve.toSorted((a, b) => b - a));
  });
});
