import {
  Access,
  Cached,
  Command as Field,
  Fence,
  Op,
  Outcome,
  Piece,
  TlbTotal,
  Walked,
} from '../../assembly/mmu/protocol.js';
import type { Command } from '../mmu/script.js';
import type {
  AccessKind,
  AddressSpace,
  Copy,
  CopyPiece,
  FaultRule,
  PhysicalMemory,
  TlbTotals,
  TranslateResult,
} from '../mmu/types.js';
import type { Sliced } from '../slices.js';
import type { Sequence } from '../traces/trace.js';
import { BULK_SLICE, newSettings } from './replay.js';
import type { Plan } from './replay.js';
import { copyIn, simulators } from './simulator.js';
import type { Address } from './pool.js';
import type { Simulator } from './simulator.js';

/** The exports of assembly/mmu/exports.ts. A 64-bit result arrives signed. */
export interface MmuExports {
  newMemory(pairs: Address): Address;
  dumpMemory(memory: Address): Address;
  translate(memory: Address, satp: bigint, va: bigint, access: number): Address;
  newPageTables(memory: Address, top: bigint): Address;
  newPlayer(
    tables: Address,
    entries: number,
    ways: number,
    settings: Address,
    processes: number,
    usesAsids: boolean,
  ): Address;
  play(player: Address, commands: Address): Address;
  mapTrace(player: Address, addresses: Address, level: number): void;
  playTrace(player: Address, refs: Address, addresses: Address, from: number, to: number): void;
  playerTotals(player: Address): Address;
  playerSatp(player: Address): bigint;
  pgRoundDown(address: bigint): bigint;
  pgRoundUp(address: bigint): bigint;
  xv6Walk(memory: Address, satp: bigint, va: bigint): bigint;
  xv6Walkaddr(memory: Address, satp: bigint, va: bigint): bigint;
  xv6Copy(
    tables: Address,
    satp: bigint,
    va: bigint,
    bytes: Address,
    length: number,
    writes: boolean,
    size: bigint,
  ): Address;
}

export interface AccessPlan {
  readonly kind: AccessKind;
  readonly user: boolean;
  readonly sum?: boolean;
  readonly mxr?: boolean;
  readonly svade?: boolean;
}

export interface TlbPlan {
  readonly entries: number;
  readonly ways: number;
  readonly policy: Plan;
  readonly asids: boolean;
}

export interface RawEntry {
  readonly pte: bigint;
  readonly page: bigint;
  readonly level: number;
  readonly asid: number;
  readonly stale: boolean;
}

export interface RawOutcome {
  readonly refusal?: 'mapped' | 'unmapped' | 'inside-superpage';
  readonly hit: boolean;
  readonly rule?: FaultRule;
  readonly cause: number;
  readonly pa: bigint;
  readonly reads: number;
  readonly entry?: number;
  readonly displaced: boolean;
  readonly stale: boolean;
  readonly flushed: number;
  readonly entries: (RawEntry | null)[];
}

/** In the orders of the core's `Fault`, `Refusal` and `CopyProblem`. */
const RULES = [
  ...[
    undefined,
    'not-canonical',
    'invalid',
    'write-without-read',
    'reserved-bits',
    'pointer-bits',
    'too-deep',
    'misaligned-superpage',
  ],
  ...[
    'not-user',
    'user-page',
    'user-code',
    'not-readable',
    'not-writable',
    'not-executable',
    'not-accessed',
    'not-dirty',
  ],
] as (FaultRule | undefined)[];
const REFUSALS = [undefined, 'mapped', 'unmapped', 'inside-superpage'] as const;
const PROBLEMS = [undefined, 'past-maxva', 'unmapped', 'not-user', 'not-writable'] as const;

const KINDS = { load: Access.Load, store: Access.Store, fetch: Access.Fetch };
const OPS = { map: Op.Map, unmap: Op.Unmap, protect: Op.Protect, switch: Op.Switch, sfence: Op.Fence };

/** Tables are placed downward from the end of the 128 MiB that QEMU gives xv6. */
const TABLES_TOP = 0x8800_0000n;
/** A whole trace may need more tables than fit under that. */
const TRACE_TABLES_TOP = 2n ** 48n;

const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);
const longsIn = (core: Simulator, longs: BigUint64Array): Address =>
  copyIn(core, new Int32Array(longs.buffer));
const longsAt = (core: Simulator, address: Address): BigUint64Array =>
  new BigUint64Array(core.memory.buffer, address >>> 0, core.lengthOf(address) / 2);
const memoryIn = (core: Simulator, memory: Iterable<readonly [bigint, bigint]>): Address =>
  core.newMemory(longsIn(core, BigUint64Array.from([...memory].flat())));

function memoryAt(core: Simulator, memory: Address): Map<bigint, bigint> {
  const longs = longsAt(core, core.dumpMemory(memory));
  const pairs = Array.from(
    { length: longs.length / 2 },
    (_, index) => [longs[2 * index], longs[2 * index + 1]] as const,
  );
  return new Map(pairs.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function accessBits({ kind, user, sum, mxr, svade }: AccessPlan): number {
  return (
    KINDS[kind] |
    (user ? Access.User : 0) |
    (sum ? Access.Sum : 0) |
    (mxr ? Access.Mxr : 0) |
    (svade ? Access.Svade : 0)
  );
}

export function walk({ satp, memory }: AddressSpace, va: bigint, access: AccessPlan): TranslateResult {
  return simulators.run((core) => {
    const record = longsAt(core, core.translate(memoryIn(core, memory), satp, va, accessBits(access)));
    const steps = Array.from({ length: Number(record[Walked.Reads]) }, (_, read) => {
      const [table, index, address, pte] = record.subarray(Walked.Steps + 4 * read);
      return { level: 2 - read, table, index: Number(index), address, pte };
    });
    const rule = RULES[Number(record[Walked.Fault])];
    if (rule) return { ok: false, cause: Number(record[Walked.Cause]), tval: va, rule, steps };
    return { ok: true, pa: record[Walked.Pa], pte: record[Walked.Pte], steps };
  });
}

function encode(command: Command): bigint[] {
  const { op, va, pa = 0n, flags = 0, level = 0, pages = 1, process, access } = command;
  const fence = (va === undefined ? 0 : Fence.Address) | (process === undefined ? 0 : Fence.Asid);
  const words: bigint[] = [];
  words[Field.Op] = BigInt(access ? Op.Access : OPS[op as keyof typeof OPS]);
  words[Field.Va] = va ?? 0n;
  words[Field.Pa] = pa;
  words[Field.Bits] = BigInt(access ? accessBits(access) : op === 'sfence' ? fence : flags);
  words[Field.Level] = BigInt(level);
  words[Field.Pages] = BigInt(pages);
  words[Field.Process] = BigInt(process ?? 0);
  return words;
}

function decode(words: BigUint64Array, entries: number): RawOutcome {
  const entry = (index: number): RawEntry | null => {
    const cached = words.subarray(Outcome.Count + index * Cached.Count);
    const [level, asid] = [Number(cached[Cached.Level]), Number(cached[Cached.Asid])];
    return cached[Cached.Pte]
      ? { pte: cached[Cached.Pte], page: cached[Cached.Page], level, asid, stale: cached[Cached.Stale] > 0n }
      : null;
  };
  return {
    refusal: REFUSALS[Number(words[Outcome.Refusal])],
    hit: words[Outcome.Hit] > 0n,
    rule: RULES[Number(words[Outcome.Fault])],
    cause: Number(words[Outcome.Cause]),
    pa: words[Outcome.Pa],
    reads: Number(words[Outcome.Reads]),
    entry: words[Outcome.Entry] < entries ? Number(words[Outcome.Entry]) : undefined,
    displaced: words[Outcome.Displaced] > 0n,
    stale: words[Outcome.Stale] > 0n,
    flushed: Number(words[Outcome.Flushed]),
    entries: Array.from({ length: entries }, (_, index) => entry(index)),
  };
}

function newPlayer(
  core: Simulator,
  memory: Address,
  top: bigint,
  { entries, ways, policy, asids }: TlbPlan,
  processes: number,
): Address {
  return core.newPlayer(
    core.newPageTables(memory, top),
    entries,
    ways,
    newSettings(core, policy),
    processes,
    asids,
  );
}

/** Plays a script. After an outcome with a refusal, the rest mean nothing. */
export function play(
  commands: readonly Command[],
  plan: TlbPlan,
): { outcomes: RawOutcome[]; tables: number; satp: bigint; memory: Map<bigint, bigint> } {
  return simulators.run((core) => {
    const memory = memoryIn(core, []);
    const processes = commands.reduce(
      (most, { op, process = 1 }) => (op === 'switch' ? Math.max(most, process) : most),
      1,
    );
    const player = newPlayer(core, memory, TABLES_TOP, plan, processes);
    const log = longsAt(
      core,
      core.play(player, longsIn(core, BigUint64Array.from(commands.flatMap(encode)))),
    );
    const outcomes = commands.map((_, index) =>
      decode(log.subarray(index * (Outcome.Count + plan.entries * Cached.Count)), plan.entries),
    );
    const tables = Number(longsAt(core, core.playerTotals(player))[TlbTotal.Tables]);
    return { outcomes, tables, satp: unsigned(core.playerSatp(player)), memory: memoryAt(core, memory) };
  });
}

/** `addresses` has one for each page of the sequence. */
export function* playTrace(
  { store }: Sequence,
  addresses: BigUint64Array,
  level: number,
  plan: TlbPlan,
): Sliced<TlbTotals & { tables: number }> {
  const { core, refs, end } = store.lease();
  try {
    const player = newPlayer(core, memoryIn(core, []), TRACE_TABLES_TOP, plan, 1);
    const table = longsIn(core, addresses);
    core.mapTrace(player, table, level);
    for (let done = 0; done < store.length; done += BULK_SLICE) {
      core.playTrace(player, refs, table, done, Math.min(done + BULK_SLICE, store.length));
      yield done / store.length;
    }
    const totals = Array.from(longsAt(core, core.playerTotals(player)), Number);
    const [hits, misses] = [totals[TlbTotal.Hits], totals[TlbTotal.Misses]];
    return {
      accesses: hits + misses,
      hits,
      misses,
      walkReads: totals[TlbTotal.Reads],
      faults: totals[TlbTotal.Faults],
      tables: totals[TlbTotal.Tables],
    };
  } finally {
    end();
  }
}

export function rounded(direction: 'pgRoundDown' | 'pgRoundUp', address: bigint): bigint {
  return simulators.run((core) => unsigned(core[direction](address)));
}

export function lookUp(how: 'xv6Walk' | 'xv6Walkaddr', { satp, memory }: AddressSpace, va: bigint): bigint {
  return simulators.run((core) => core[how](memoryIn(core, memory), satp, va));
}

/** Fills `bytes`, unless it `writes` them. Pages for a lazy allocation come from below `top`. */
export function copy(
  satp: bigint,
  given: PhysicalMemory,
  va: bigint,
  bytes: Uint8Array,
  how: { writes: boolean; size: bigint; top: bigint },
): Copy {
  return simulators.run((core) => {
    const memory = memoryIn(core, given);
    const buffer = core.newWords(Math.ceil(bytes.length / 4));
    const view = (): Uint8Array => new Uint8Array(core.memory.buffer, buffer >>> 0, bytes.length);
    view().set(bytes);
    const words = longsAt(
      core,
      core.xv6Copy(core.newPageTables(memory, how.top), satp, va, buffer, bytes.length, how.writes, how.size),
    );
    const pieces: CopyPiece[] = [];
    for (let piece = words; piece[Piece.Length]; piece = piece.subarray(Piece.Count)) {
      const problem = PROBLEMS[Number(piece[Piece.Problem])];
      const where = problem ? { problem } : { pa: piece[Piece.Pa] };
      pieces.push({
        va: piece[Piece.Va],
        length: Number(piece[Piece.Length]),
        lazy: piece[Piece.Lazy] > 0n,
        ...where,
      });
    }
    if (!how.writes) bytes.set(view());
    const copied = pieces.reduce((sum, { length, problem }) => sum + (problem ? 0 : length), 0);
    return { ok: copied === bytes.length, copied, pieces, memory: memoryAt(core, memory) };
  });
}
