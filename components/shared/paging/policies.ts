import type { PolicyEntry } from '../../../facade/paging/catalogue.js';
import { findPolicy } from '../../../facade/paging/plan.js';

/** The policies in an attribute such as "fifo lru opt", each once. */
export function policyList(names: string | readonly string[]): PolicyEntry[] {
  const list =
    typeof names === 'string'
      ? names.match(/[^\s,;]+/g)
      : Array.isArray(names) && names.length
        ? names
        : null;
  return [...new Set((list ?? [names]).map((name) => findPolicy(name)))];
}
