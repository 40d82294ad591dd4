// The numbers that the core and the facade must agree on. Both compile this one file, so it holds
// only what is valid AssemblyScript and valid TypeScript.

/** No frame, no page, no option given. */
export const NONE = -1;

/** A reference is one 32-bit word: the page, shifted left by one, and this bit for a write. */
export const WRITE = 1;

/** A frame's bits. */
export enum Bit {
  Use = 1,
  Dirty = 2,
  Present = 4,
}

export enum PolicyKind {
  Fifo,
  Lru,
  Clock,
  Opt,
}

/** The slots of the settings that a run starts from. */
export enum Setting {
  Policy,
  Frames,
  Seed,
  TieBreak,
  UseBitOnLoad,
  Count,
}

export enum TieBreak {
  OldestLoad,
  NewestLoad,
  LeastRecent,
  MostRecent,
  LowestFrame,
  HighestFrame,
  Random,
}

export enum Total {
  References,
  Hits,
  Faults,
  ColdFaults,
  Evictions,
  WriteBacks,
  Count,
}

/** What can happen to a frame during a step. */
export enum Move {
  /** The page was found in memory. */
  Hit,
  /** The page came in. */
  Load,
  /** The page left. */
  Evict,
  /** The use bit went from 1 to 0. */
  Clear,
}

/** Single numbers of a policy's state. */
export enum Mark {
  Hand,
}

/** The lists of pages that a policy keeps. */
export enum List {
  Order,
}

/** A recording is a series of doubles: one of these tags, then the fields that its comment lists. */
export enum Entry {
  /** reference, 1 if it is the page's first */
  Reference,
  /** Move, then the frame's number and its page, bits and value */
  Move,
  /** page */
  Tie,
  /** Mark, value */
  Mark,
  /** List, length, the pages from first to last */
  List,
  /** each Total, then each frame's page, bits and value. It ends a step. */
  State,
}

export enum WorkloadKind {
  Uniform,
  EightyTwenty,
  Loop,
  Zipf,
  Phases,
}
