import { describe, expect, test } from 'vitest';
import { explain, simulate } from 'vm-elements/core';
import { vectors } from '../support/vectors.js';

describe.each(['textbook', 'ostep', 'policies'])('%s', (file) => {
  const cases = vectors(file).map((entry, line) => ({ id: `${entry.options.policy} ${line + 1}`, ...entry }));

  test.each(cases)('$id', ({ refs, options, expect: { victims, ...totals } }) => {
    const steps = explain(refs, options);
    expect(simulate(refs, options)).toMatchObject(totals);
    expect(steps.at(-1).totals).toMatchObject(totals);
    if (victims) expect(steps.map((step) => step.victim)).toEqual(victims);
  });
});
