import { PolicyKind, Setting, TieBreak as TieCode } from '../../assembly/protocol.js';
import type { PolicyName, TieBreak } from './options.js';

/** The names by which results and pickers know the policies: all but the aliases. */
export type Policy = Exclude<PolicyName, 'min' | 'belady'>;

interface Described {
  readonly name: string;
  readonly setting: Setting;
}

export type OptionEntry = Described &
  (
    | { readonly type: 'boolean'; readonly default: boolean }
    | { readonly type: 'choice'; readonly default: string; readonly codes: Readonly<Record<string, number>> }
  );

export interface PolicyEntry {
  readonly name: Policy;
  readonly kind: PolicyKind;
  readonly aliases?: readonly PolicyName[];
  readonly options: readonly OptionEntry[];
  readonly needsFuture?: true;
}

export const TIE_BREAKS: Record<TieBreak, TieCode> = {
  'oldest-load': TieCode.OldestLoad,
  'newest-load': TieCode.NewestLoad,
  'least-recent': TieCode.LeastRecent,
  'most-recent': TieCode.MostRecent,
  'lowest-frame': TieCode.LowestFrame,
  'highest-frame': TieCode.HighestFrame,
  random: TieCode.Random,
};

export const tieBreak: OptionEntry = {
  name: 'tieBreak',
  setting: Setting.TieBreak,
  type: 'choice',
  codes: TIE_BREAKS,
  default: 'oldest-load',
};
const useBitOnLoad: OptionEntry = {
  name: 'useBitOnLoad',
  setting: Setting.UseBitOnLoad,
  type: 'boolean',
  default: true,
};

export const CATALOGUE: readonly PolicyEntry[] = [
  { name: 'fifo', kind: PolicyKind.Fifo, options: [] },
  { name: 'lru', kind: PolicyKind.Lru, options: [] },
  { name: 'clock', kind: PolicyKind.Clock, options: [useBitOnLoad] },
  { name: 'opt', kind: PolicyKind.Opt, aliases: ['min', 'belady'], options: [tieBreak], needsFuture: true },
];
