import { Bit, Entry, List, Mark, Move as Code, NONE, Total, WRITE } from '../../assembly/protocol.js';
import type { MemoryState, Move, MoveKind, QueueName, Recording, Step, Totals } from '../paging/results.js';

const MOVES: Record<Code, MoveKind> = {
  [Code.Hit]: 'hit',
  [Code.Load]: 'load',
  [Code.Evict]: 'evict',
  [Code.Clear]: 'clear',
};
const MARKS = { [Mark.Hand]: 'hand' } as const;
const LISTS: Record<List, QueueName> = { [List.Order]: 'order' };

export function totalsFrom(read: (total: Total) => number): Totals {
  return {
    references: read(Total.References),
    hits: read(Total.Hits),
    faults: read(Total.Faults),
    coldFaults: read(Total.ColdFaults),
    evictions: read(Total.Evictions),
    writeBacks: read(Total.WriteBacks),
  };
}

/** What is known of a step before the state that ends it. */
interface Draft {
  reference?: Pick<Step, 'page' | 'write' | 'cold'>;
  moves: Move[];
  tied: string[];
  marks: Partial<Record<(typeof MARKS)[Mark], number>>;
  queues: MemoryState['queues'];
}

const newDraft = (): Draft => ({ moves: [], tied: [], marks: {}, queues: {} });

/** Turns the core's log, whose layout `Entry` describes, into steps. */
export class LogReader {
  private readonly states: MemoryState[] = [];
  private draft = newDraft();
  private entries: Float64Array = new Float64Array(0);
  private at = 0;

  constructor(
    private readonly names: readonly string[],
    private readonly frames: number,
  ) {}

  read(entries: Float64Array): void {
    this.entries = entries;
    this.at = 0;
    while (this.at < entries.length) this.readEntry();
  }

  recording(): Recording {
    const [start, ...steps] = this.states as [MemoryState, ...Step[]];
    return { start, steps, totals: (steps.at(-1) ?? start).totals };
  }

  private readEntry(): void {
    const { draft } = this;
    switch (this.next() as Entry) {
      case Entry.Reference: {
        const ref = this.next();
        draft.reference = { page: this.names[ref >> 1], write: (ref & WRITE) !== 0, cold: this.next() !== 0 };
        break;
      }
      case Entry.Move:
        draft.moves.push({ kind: MOVES[this.next() as Code], frame: this.next(), ...this.frame() } as Move);
        break;
      case Entry.Tie:
        draft.tied.push(this.names[this.next()]);
        break;
      case Entry.Mark:
        draft.marks[MARKS[this.next() as Mark]] = this.next();
        break;
      case Entry.List:
        draft.queues[LISTS[this.next() as List]] = Array.from(
          { length: this.next() },
          () => this.names[this.next()],
        );
        break;
      case Entry.State:
        this.states.push(this.endStep());
        this.draft = newDraft();
    }
  }

  private endStep(): MemoryState | Step {
    const { reference, moves, tied, marks, queues } = this.draft;
    const totals = totalsFrom((total) => this.entries[this.at + total]);
    this.at += Total.Count;
    const state: MemoryState = { frames: [], use: [], dirty: [], values: [], ...marks, queues, totals };
    for (let frame = 0; frame < this.frames; frame++) {
      const { page, use, dirty, value } = this.frame();
      state.frames.push(page);
      state.use.push(use);
      state.dirty.push(dirty);
      state.values.push(value);
    }
    const arrival = moves.find(({ kind }) => kind === 'hit' || kind === 'load');
    if (!reference || !arrival) return state;
    const victim = moves.find(({ kind }) => kind === 'evict')?.page ?? null;
    const hit = arrival.kind === 'hit';
    return {
      ...reference,
      hit,
      frame: arrival.frame,
      victim,
      tied: tied.length > 1 ? tied : [],
      moves,
      ...state,
    };
  }

  private frame(): { page: string | null; use: boolean; dirty: boolean; value: number | null } {
    const page = this.next();
    const bits = this.next();
    const value = this.next();
    return {
      page: page === NONE ? null : this.names[page],
      use: (bits & Bit.Use) !== 0,
      dirty: (bits & Bit.Dirty) !== 0,
      value: Number.isNaN(value) ? null : value,
    };
  }

  private next(): number {
    return this.entries[this.at++];
  }
}
