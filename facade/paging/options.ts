export type TieBreak =
  | 'oldest-load'
  | 'newest-load'
  | 'least-recent'
  | 'most-recent'
  | 'lowest-frame'
  | 'highest-frame'
  | 'random';

/** What every policy takes. */
interface CommonOptions {
  /** Which of several equally good victims leaves. */
  tieBreak?: TieBreak;
  /** Seeds every random choice. Default 1. */
  seed?: number;
  /** If given, the numbers in a reference string are addresses, and this is the size of a page. */
  pageSize?: number;
}

interface ClockOptions {
  /** Whether a page loads with its use bit set. Default true. */
  useBitOnLoad?: boolean;
}

/** A policy and its options. */
export type PolicyOptions = CommonOptions &
  ({ policy: 'fifo' | 'lru' | 'opt' | 'min' | 'belady' } | ({ policy: 'clock' } & ClockOptions));

export type PolicyName = PolicyOptions['policy'];
export type Options = PolicyOptions & { frames: number };
export type CurveOptions = PolicyOptions & { frames: readonly number[] };
