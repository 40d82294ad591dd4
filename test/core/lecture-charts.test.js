// The three charts of OSTEP's chapter on policies.

import { expect, test } from 'vitest';
import { faultCurve, workload } from 'vm-elements/core';
import { POLICIES } from '../support/arbitrary.js';

function hitRates(trace, policy, frames) {
  return faultCurve(trace, { policy, frames }).map((faults) => 1 - faults / trace.references);
}

test.each(POLICIES.filter((name) => !name.endsWith('opt')))(
  'with no locality, %s hits frames ÷ pages of the time',
  (policy) => {
    const trace = workload({ kind: 'uniform', pages: 100, length: 50_000 });
    const frames = [10, 25, 50, 75, 90];
    for (const [index, rate] of hitRates(trace, policy, frames).entries()) {
      expect(Math.abs(rate - frames[index] / 100)).toBeLessThan(0.01);
    }
  },
);

test('on 80-20, OPT > LRU > Clock > FIFO ≈ Random', () => {
  const trace = workload({ kind: '80-20', pages: 100, length: 10_000 });
  for (const frames of [20, 30, 40, 60]) {
    const [opt, lru, clock, fifo, random] = ['opt', 'lru', 'clock', 'fifo', 'random'].map(
      (policy) => hitRates(trace, policy, [frames])[0],
    );
    expect([opt > lru, lru > clock, clock > fifo, clock > random]).toEqual([true, true, true, true]);
    expect(Math.abs(fifo - random)).toBeLessThan(0.015);
  }
});

test('on a loop of 50 pages, LRU and FIFO never hit below 50 frames, and Random does', () => {
  const trace = workload({ kind: 'loop', pages: 50, length: 10_000 });
  for (const policy of ['lru', 'fifo'])
    expect(hitRates(trace, policy, [1, 25, 49, 50])).toEqual([0, 0, 0, 0.995]);
  expect(hitRates(trace, 'random', [25, 49]).map((rate) => rate > 0.15)).toEqual([true, true]);
});
