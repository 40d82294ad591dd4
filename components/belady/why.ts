import type { Comparison } from './comparison.js';
import type { BeladyWords } from './words.js';

/** Why a policy's smaller memory is always part of its larger one, if it is. */
function immunity(words: BeladyWords, { options, strays }: Comparison): string | undefined {
  if (strays.some((pages) => pages.length)) return undefined;
  if (options.policy === 'lru') return words.lruImmune(options.frames);
  return options.policy === 'opt' ? words.optImmune(options.frames) : undefined;
}

function event(words: BeladyWords, comparison: Comparison, index: number): string {
  const { smaller, larger, strays } = comparison;
  const [small, large] = [smaller.steps[index], larger.steps[index]];
  const strayed = large.victim !== null && strays[index].includes(large.victim) ? large.victim : null;
  if (small.hit && !large.hit) return words.onlyLargerFaults(small.page, strayed);
  if (strayed !== null) return words.strayed(small.page, strayed);
  let outcome = words.bothFault(small.page, small.victim, large.victim);
  if (large.hit) outcome = small.hit ? words.bothHit(small.page) : words.onlySmallerFaults(small.page);
  if (strays[index].length) return `${outcome} ${words.stillStray(strays[index])}`;
  return `${outcome} ${(large.victim !== null && immunity(words, comparison)) || words.included}`;
}

export function why(words: BeladyWords, comparison: Comparison, taken: number): string {
  const { options, length, result } = comparison;
  if (taken === 0) return immunity(words, comparison) ?? words.start(options.frames);
  if (taken < length) return event(words, comparison, taken - 1);
  const verdict = words.verdict(options.frames, result.smaller.faults, result.larger.faults);
  return `${verdict} ${immunity(words, comparison) ?? ''}`.trim();
}
