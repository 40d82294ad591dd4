import { readFileSync } from 'node:fs';

/** The cases in test/vectors/<name>.jsonl. */
export function vectors(name) {
  const text = readFileSync(new URL(`../vectors/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
