// Every policy and option, once. It drives the checks, the pickers and the table in docs/policies.md.

import { PolicyKind, Setting, TieBreak as TieCode } from '../../assembly/protocol.js';
import type { PolicyName, TieBreak } from './options.js';

/** The names by which results and pickers know the policies: all but the aliases. */
export type Policy = Exclude<PolicyName, 'min' | 'belady'>;

export type PolicyFamily = 'order' | 'random' | 'future' | 'frequency' | 'clock' | 'timer' | 'cache';

/** What a policy's number for each frame means. */
export type ValueKind = 'loaded' | 'used' | 'next' | 'count' | 'chances' | 'class' | 'age' | 'stamp' | 'hits';

interface Derived {
  /** The default in words. */
  readonly text: string;
  readonly of: (frames: number, settings: ReadonlyMap<Setting, number>) => number;
}

export type OptionEntry = { readonly name: OptionName; readonly setting: Setting } & (
  | { readonly type: 'boolean'; readonly default: boolean }
  | { readonly type: 'choice'; readonly default: string; readonly codes: Readonly<Record<string, number>> }
  | {
      readonly type: 'integer';
      readonly default: number | Derived;
      readonly min: number;
      readonly max?: number;
    }
);

export type OptionName =
  | 'tieBreak'
  | 'useBitOnLoad'
  | 'keepCounts'
  | 'variant'
  | 'spread'
  | 'chances'
  | 'dirtyChances'
  | 'bits'
  | 'tick'
  | 'tau'
  | 'promoteAfter';

export interface PolicyEntry {
  readonly name: Policy;
  readonly kind: PolicyKind;
  readonly family: PolicyFamily;
  readonly aliases?: readonly PolicyName[];
  readonly options: readonly OptionEntry[];
  readonly value?: ValueKind;
}

const TIE_BREAKS: Record<TieBreak, TieCode> = {
  'oldest-load': TieCode.OldestLoad,
  'newest-load': TieCode.NewestLoad,
  'least-recent': TieCode.LeastRecent,
  'most-recent': TieCode.MostRecent,
  'lowest-frame': TieCode.LowestFrame,
  'highest-frame': TieCode.HighestFrame,
  random: TieCode.Random,
};

/** Keeps a time and its distance from any other within 32 bits. */
export const LATEST = 1_000_000_000;

function integer(
  name: OptionName,
  setting: Setting,
  value: number | Derived,
  min: number,
  max?: number,
): OptionEntry {
  return { name, setting, type: 'integer', default: value, min, max };
}

export const tieBreak = {
  name: 'tieBreak',
  setting: Setting.TieBreak,
  type: 'choice',
  codes: TIE_BREAKS,
  default: 'oldest-load',
} as const;
const randomTies: OptionEntry = { ...tieBreak, default: 'random' };
const useBit: OptionEntry = {
  name: 'useBitOnLoad',
  setting: Setting.UseBitOnLoad,
  type: 'boolean',
  default: true,
};
const keepCounts: OptionEntry = {
  name: 'keepCounts',
  setting: Setting.KeepCounts,
  type: 'boolean',
  default: false,
};
const variant: OptionEntry = {
  name: 'variant',
  setting: Setting.CleanOnSweep,
  type: 'choice',
  codes: { 'two-pass': 0, 'clean-on-sweep': 1 },
  default: 'two-pass',
};
const spread = integer('spread', Setting.Spread, { text: 'frames ÷ 2', of: (frames) => frames >> 1 }, 0);
const chances = integer('chances', Setting.Chances, 2, 1, 100);
const sameChances: Derived = { text: 'chances', of: (_, settings) => settings.get(Setting.Chances) ?? 0 };
const dirtyChances = integer('dirtyChances', Setting.DirtyChances, sameChances, 1, 100);
const tick = integer('tick', Setting.Tick, { text: 'frames', of: (frames) => frames }, 1);
const tau = integer(
  'tau',
  Setting.Tau,
  { text: '2 × frames', of: (frames) => Math.min(2 * frames, LATEST) },
  0,
  LATEST,
);

function policy(
  name: Policy,
  kind: PolicyKind,
  family: PolicyFamily,
  value?: ValueKind,
  ...options: OptionEntry[]
): PolicyEntry {
  return { name, kind, family, value, options };
}

export const CATALOGUE: readonly PolicyEntry[] = [
  policy('fifo', PolicyKind.Fifo, 'order', 'loaded'),
  policy('lifo', PolicyKind.Lifo, 'order', 'loaded'),
  policy('lru', PolicyKind.Lru, 'order', 'used'),
  policy('mru', PolicyKind.Mru, 'order', 'used'),
  policy('random', PolicyKind.Random, 'random'),
  { ...policy('opt', PolicyKind.Opt, 'future', 'next', tieBreak), aliases: ['min', 'belady'] },
  policy('unopt', PolicyKind.Unopt, 'future', 'next', tieBreak),
  policy('lfu', PolicyKind.Lfu, 'frequency', 'count', tieBreak, keepCounts),
  policy('mfu', PolicyKind.Mfu, 'frequency', 'count', tieBreak, keepCounts),
  policy('clock', PolicyKind.Clock, 'clock', undefined, useBit),
  policy('second-chance', PolicyKind.SecondChance, 'clock', undefined, useBit),
  policy('enhanced-clock', PolicyKind.EnhancedClock, 'clock', undefined, useBit, variant),
  policy('two-handed-clock', PolicyKind.TwoHandedClock, 'clock', undefined, useBit, spread),
  policy('nth-chance', PolicyKind.NthChance, 'clock', 'chances', useBit, chances, dirtyChances),
  policy('gclock', PolicyKind.Gclock, 'clock', 'count', useBit, integer('bits', Setting.Bits, 2, 1, 16)),
  policy('wsclock', PolicyKind.Wsclock, 'clock', 'stamp', useBit, tau),
  policy('nru', PolicyKind.Nru, 'timer', 'class', tick, randomTies),
  policy('nfu', PolicyKind.Nfu, 'timer', 'count', tick, tieBreak),
  policy('aging', PolicyKind.Aging, 'timer', 'age', tick, integer('bits', Setting.Bits, 8, 1, 32), tieBreak),
  policy('working-set', PolicyKind.WorkingSet, 'timer', 'stamp', tau, tick, randomTies),
  policy('sieve', PolicyKind.Sieve, 'cache'),
  policy(
    's3-fifo',
    PolicyKind.S3Fifo,
    'cache',
    'hits',
    integer('promoteAfter', Setting.PromoteAfter, 2, 1, 3),
  ),
  policy('arc', PolicyKind.Arc, 'cache'),
];
