import { readFileSync } from 'node:fs';

/** The cases in test/vectors/<name>.jsonl. */
export function vectors(name) {
  const text = readFileSync(new URL(`../vectors/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Whether the package has the policy of a case. */
export const supported = ({ options }) => ['fifo', 'lru', 'clock', 'opt'].includes(options.policy);
