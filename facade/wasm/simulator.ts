import binary from 'inline:simulator.wasm';
import type { Total, WorkingSetResult, WorkloadKind } from '../../assembly/protocol.js';
import type { MmuExports } from './mmu.js';
import { Pool } from './pool.js';
import type { Address, Arena } from './pool.js';

/** The exports of assembly/simulator.ts, but for the kernel's. */
export interface Simulator extends Arena, MmuExports {
  resizeWords(words: Address, length: number): void;
  lengthOf(words: Address): number;
  collapseRepeats(refs: Address): Address;
  newFuture(refs: Address, pages: number): Address;
  readFuture(future: Address, count: number): number;
  startBulk(settings: Address, pages: number, future: Address): Address;
  preload(pager: Address, residents: Address): void;
  replayBulk(pager: Address, refs: Address, end: number): void;
  total(pager: Address, total: Total): number;
  startRecorded(
    settings: Address,
    pages: number,
    future: Address,
    residents: Address,
    choices: Address,
  ): Address;
  replayRecorded(pager: Address, refs: Address, end: number): void;
  muteLog(pager: Address, muted: boolean): void;
  logEntries(pager: Address): Address;
  drainLog(pager: Address): number;
  newDistances(refs: Address, pages: number): Address;
  readDistances(distances: Address, count: number): number;
  lruFaults(distances: Address): Address;
  findAnomaly(refs: Address, settings: Address): number;
  residentNs(memoryNs: number, tlbNs: number, tlbHitRate: number, levels: number): number;
  meanAccessNs(residentNs: number, faultNs: number, faultRate: number): number;
  largestFaultRate(residentNs: number, faultNs: number, slowdown: number): number;
  newProcess(workload: Address, ioEvery: number, ioNs: number, seed: number): Address;
  newExperiment(processes: Address, parameters: Address, settings: Address): Address;
  runExperiment(experiment: Address, work: number): number;
  reportOf(experiment: Address): Address;
  newWorkingSets(
    refs: Address,
    pages: number,
    window: number,
    columns: number,
    rows: Address,
    rowCount: number,
    longest: number,
  ): Address;
  readWorkingSets(sets: Address, count: number): number;
  workingSetResults(sets: Address, which: WorkingSetResult): Address;
  newWorkload(
    kind: WorkloadKind,
    pages: number,
    seed: number,
    writeShare: number,
    alpha: number,
    phasePages: number,
    phaseLength: number,
  ): Address;
  newWorkloadTrace(workload: Address): Address;
  generate(trace: Address, refs: Address, count: number): void;
  generatedPages(trace: Address): number;
  generatedWrites(trace: Address): number;
  generatedNames(trace: Address): Address;
}

export const simulators = /* @__PURE__ */ new Pool<Simulator>(binary);

/** A view that lasts until the instance next allocates. */
export function wordsAt(core: Arena, address: Address, length: number): Int32Array {
  return new Int32Array(core.memory.buffer, address >>> 0, length);
}

/** A copy of the doubles at `address`. */
export function doublesAt(core: Simulator, address: Address): Float64Array {
  return new Float64Array(core.memory.buffer, address >>> 0, core.lengthOf(address) / 2).slice();
}

export function copyIn(core: Arena, words: ArrayLike<number>): Address {
  const address = core.newWords(words.length);
  wordsAt(core, address, words.length).set(words);
  return address;
}
