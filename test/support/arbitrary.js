import fc from 'fast-check';

export const TIE_BREAKS = [
  'oldest-load',
  'newest-load',
  'least-recent',
  'most-recent',
  'lowest-frame',
  'highest-frame',
];

/** Every property runs on the same cases each time. */
export const check = (...property) => fc.assert(fc.property(...property), { seed: 2026, numRuns: 150 });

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

const OWN = { clock: { useBitOnLoad: fc.boolean() } };

export const POLICIES = ['fifo', 'lru', 'clock', 'opt'];

export const optionsOf = (policy, tieBreaks = TIE_BREAKS) =>
  fc.record({ policy: fc.constant(policy), frames, tieBreak: fc.constantFrom(...tieBreaks), ...OWN[policy] });
