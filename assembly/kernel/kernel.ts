import { Mmu } from '../mmu/mmu';
import { PageTables } from '../mmu/page-tables';
import { PhysicalMemory } from '../mmu/physical-memory';
import { Access, Fault } from '../mmu/protocol';
import { asidOf, causeOf, satpFor, Walker } from '../mmu/sv39';
import { Tlb } from '../mmu/tlb';
import { Settings } from '../paging/settings';
import { NONE, PolicyKind, Setting } from '../protocol';
import { Flat } from '../structures/flat';
import { attach, detach, Handled, handleFault } from './faults';
import { Frames } from './frames';
import { Journal } from './journal';
import { File, Page, Process, Region, Use } from './page';
import { Counter, Event, MOST_FILES, MOST_PROCESSES, PAGE_WORDS, RegionBit, Switch } from './protocol';
import { Ptes, RAM } from './ptes';
import { Storage } from './storage';

/** Page tables lie far above the frames, and are not paged. */
const TABLES_TOP: u64 = u64(1) << 48;

export function createKernel(switches: Flat<i32>, settings: Settings): Kernel {
  const journal = new Journal();
  const lru = new Settings();
  lru.set(Setting.Policy, PolicyKind.Lru);
  const memory = new PhysicalMemory();
  const entries = switches[Switch.TlbEntries];
  const mmu = new Mmu(new Tlb(entries, entries, lru), new Walker(memory));
  const ptes = new Ptes(new PageTables(memory, TABLES_TOP), mmu, switches[Switch.EmulateBits] != 0);
  const storage = new Storage(switches[Switch.Frames], switches[Switch.SwapSlots], journal);
  const frames = new Frames(switches, settings, ptes, storage, journal);
  const kernel = new Kernel(switches, journal, ptes, storage, frames, settings.get(Setting.Tick) > 0);
  if (switches[Switch.Recording]) journal.recorded = kernel;
  return kernel;
}

/** A whole machine: processes, and the path from an access to the disk and back. */
export class Kernel {
  /** By ASID, from 1. */
  readonly processes: Flat<Process | null> = new Flat<Process | null>(MOST_PROCESSES + 1);
  readonly files: Flat<File | null> = new Flat<File | null>(MOST_FILES);
  /** For copy-on-write, and for system calls. */
  readonly buffer: Flat<u64> = new Flat<u64>(PAGE_WORDS);
  readonly callBuffer: Flat<u64> = new Flat<u64>(PAGE_WORDS);
  private started: i32 = 0;
  private faulted: bool = false;

  constructor(
    readonly switches: Flat<i32>,
    readonly journal: Journal,
    readonly ptes: Ptes,
    readonly storage: Storage,
    readonly frames: Frames,
    private ticks: bool,
  ) {}

  /** Null if the table of processes is full. */
  spawn(frozen: bool): Process | null {
    for (let asid = 1; asid <= MOST_PROCESSES; asid++) {
      if (this.processes[asid]) continue;
      const process = new Process(frozen ? 0 : ++this.started, asid, this.ptes.tables.newTable());
      process.frozen = frozen;
      this.frames.claimants += i32(!frozen);
      this.processes[asid] = process;
      return process;
    }
    return null;
  }

  /** Gives `child` the parent's regions and pages. A private page is then shared, and read-only on both sides. */
  inherit(parent: Process, child: Process, onlyChanged: bool): void {
    for (let old = parent.regions; old; old = changetype<Region>(old).next) {
      const region = child.add(new Region(child, old.start, old.uses.length, old.bits, old.file, old.offset));
      region.low = old.low;
      for (let index = 0; index < old.uses.length; index++) {
        const original = old.uses[index];
        if (!original || (onlyChanged && !original.changed)) continue;
        const use = new Use(region, index, original.page);
        attach(use, original.page);
        region.uses[index] = use;
        if (child.frozen) original.changed = false;
        if (!child.frozen && this.ptes.read(original)) this.ptes.install(use);
        this.ptes.refresh(original);
      }
    }
  }

  exit(process: Process): void {
    for (let region = process.regions; region; region = changetype<Region>(region).next) {
      for (let index = 0; index < region.uses.length; index++) {
        const use = region.uses[index];
        if (use) detach(this, use);
      }
      const file = region.file;
      if (!file || --file.regions > 0 || file.onDisk) continue;
      for (let index = 0; index < file.pages.length; index++) {
        const page = file.pages[index];
        if (page) this.discard(page);
      }
    }
    process.regions = null;
    this.frames.claimants -= i32(!process.frozen);
    this.processes[process.asid] = null;
  }

  discard(page: Page): void {
    this.frames.vacate(page);
    this.storage.release(page);
  }

  kill(process: Process, swapFull: bool): void {
    this.exit(process);
    this.journal.count(Counter.Kills);
    this.journal.note(Event.Killed, i32(swapFull));
  }

  /**
   * Translates as the hardware does, and lets the handler mend each fault. Returns the page, which is
   * then in memory; or null if the process has been killed. Call `finish` once the data has moved.
   */
  reach(process: Process, va: u64, kind: Access): Page | null {
    const mmu = this.ptes.mmu;
    const journal = this.journal;
    journal.count(Counter.Accesses);
    mmu.satp = satpFor(process.root, process.asid);
    this.faulted = false;
    for (let fault = this.translate(va, kind); fault != Fault.None; fault = this.translate(va, kind)) {
      const valid = fault != Fault.Invalid && fault != Fault.NotCanonical;
      journal.count(Counter.Faults);
      journal.note(Event.Fault, va, causeOf(kind) + 16 * i32(valid));
      journal.note(Event.Trap);
      const handled = handleFault(this, process, va, kind);
      if (handled != Handled.Mended) {
        this.kill(process, handled == Handled.SwapFull);
        return null;
      }
      this.faulted = true;
      journal.note(Event.Retry);
    }
    const page = changetype<Page>(this.frames.pages[i32((mmu.addressOf(va) - RAM) >> 12)]);
    // Without hardware bits, the kernel sees only the references that fault.
    if (!this.faulted && !this.switches[Switch.EmulateBits]) this.frames.touch(page, kind == Access.Store);
    return page;
  }

  finish(always: bool = false): void {
    if (this.faulted || this.ticks || always) this.frames.followPolicy();
    this.frames.refill();
  }

  /** The TLB is asked first for the journal's sake, so that a miss is told before the walk fills it. */
  private translate(va: u64, kind: Access): Fault {
    const mmu = this.ptes.mmu;
    const hit = mmu.tlb.find(va, asidOf(mmu.satp)) != NONE;
    this.journal.count(Counter.TlbMisses, i32(!hit));
    this.journal.note(hit ? Event.TlbHit : Event.TlbMiss, va);
    const fault = mmu.access(va, Access.User | kind);
    if (!hit) this.journal.note(Event.Walk, va, i32(fault != Fault.Invalid && fault != Fault.NotCanonical));
    return fault;
  }

  mapRegion(process: Process, start: i32, pages: i32, bits: i32, file: i32, offset: i32): void {
    const backing =
      file != NONE ? this.files[file] : bits & RegionBit.Shared ? new File(NONE, pages, false) : null;
    process.add(new Region(process, start, pages, bits, backing, offset));
  }
}
