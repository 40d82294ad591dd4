import fc from 'fast-check';
import { policies } from 'vm-elements/core';

export const TIE_BREAKS = [
  'oldest-load',
  'newest-load',
  'least-recent',
  'most-recent',
  'lowest-frame',
  'highest-frame',
];

/** Every property runs on the same cases each time. */
export const check = (...property) => fc.assert(fc.property(...property), { seed: 2026, numRuns: 40 });

/** Lists of { page, write }, some long enough to wrap every queue and to fill several bitmap words. */
export const references = fc.integer({ min: 1, max: 24 }).chain((pages) =>
  fc.array(fc.record({ page: fc.nat(pages).map(String), write: fc.boolean() }), {
    minLength: 1,
    maxLength: 300,
    size: 'max',
  }),
);

export const asList = (refs) => refs.map(({ page, write }) => (write ? `${page}:w` : page));

export const frames = fc.integer({ min: 1, max: 12 });

export const POLICIES = policies.map(({ name }) => name);

function valuesOf({ type, choices, min, max = 12 }) {
  if (type === 'boolean') return fc.boolean();
  return type === 'choice'
    ? fc.constantFrom(...choices)
    : fc.integer({ min, max: max === 32 ? max : Math.min(max, 12) });
}

/** Every option of the policy, with a value. */
export function optionsOf(policy, tieBreaks = TIE_BREAKS) {
  const own = policies
    .find(({ name }) => name === policy)
    .options.map((option) => [option.name, valuesOf(option)]);
  return fc.record(
    {
      policy: fc.constant(policy),
      frames,
      ...Object.fromEntries(own),
      tieBreak: fc.constantFrom(...tieBreaks),
    },
    { noNullPrototype: true },
  );
}
