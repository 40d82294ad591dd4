import { readFileSync } from 'node:fs';

/** The elements, as custom-elements.json describes them. */
export function elements() {
  return JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.map(
    ({ declarations }) => declarations[0],
  );
}

/** The values of an attribute that takes one of a few words. */
export function choicesOf({ type }) {
  return [...type.text.matchAll(/'([^']+)'/g)].map(([, choice]) => choice);
}
