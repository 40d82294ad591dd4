// Checks a policy's options against the catalogue, and puts them in the core's terms.

import { Setting } from '../../assembly/protocol.js';
import { oneOf, onlyKnown, refuse, seedOf, trueOrFalse, wholeNumber } from '../checks.js';
import type { Plan } from '../wasm/replay.js';
import { CATALOGUE, tieBreak } from './catalogue.js';
import type { OptionEntry, PolicyEntry } from './catalogue.js';

const COMMON = ['policy', 'frames', 'tieBreak', 'seed', 'pageSize'];

export function findPolicy(name: unknown, among: readonly PolicyEntry[] = CATALOGUE): PolicyEntry {
  const wanted = typeof name === 'string' ? name.trim().toLowerCase() : name;
  const entry = among.find((policy) =>
    [policy.name, ...(policy.aliases ?? [])].some((known) => known === wanted),
  );
  const names = among.map((policy) => policy.name);
  return entry ?? refuse('policy', names.length > 1 ? `one of ${names.join(', ')}` : names[0], name);
}

function encode(option: OptionEntry, given: unknown): number {
  const value = given ?? option.default;
  if (option.type === 'boolean') return Number(trueOrFalse(option.name, value));
  return option.codes[oneOf(option.name, value, Object.keys(option.codes))];
}

export function planRun(given: Readonly<Record<string, unknown>>): Plan {
  const policy = findPolicy(given.policy);
  onlyKnown(policy.name, given, [...new Set([...COMMON, ...policy.options.map(({ name }) => name)])]);
  const settings = new Map<Setting, number>([
    [Setting.Policy, policy.kind],
    [Setting.Frames, wholeNumber('frames', given.frames, 1)],
    [Setting.Seed, seedOf(given.seed)],
  ]);
  for (const option of [tieBreak, ...policy.options])
    settings.set(option.setting, encode(option, given[option.name]));
  return { settings, needsFuture: policy.needsFuture ?? false };
}
