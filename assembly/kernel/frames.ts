import { Pool } from '../paging/pool';
import { Settings } from '../paging/settings';
import { Bit, NONE } from '../protocol';
import { Flat } from '../structures/flat';
import { Journal } from './journal';
import { Page, Process } from './page';
import { Counter, Event, MOST_PROCESSES, Switch } from './protocol';
import { Ptes } from './ptes';
import { copyPage, Storage } from './storage';

/** Hands out frames and takes them back. Each belongs to a pool: the only one, or that of the process that loaded it. */
export class Frames {
  readonly pages: Flat<Page | null>;
  /** Whether a free frame is known to hold zeros. */
  readonly zeroed: Flat<bool>;
  free: i32;
  /** The processes that share memory under local replacement. */
  claimants: i32 = 0;
  private pools: Flat<Pool | null> = new Flat<Pool | null>(MOST_PROCESSES + 1);
  private poolOf: Flat<Pool>;
  /** The bits that the pool had for each frame when the PTEs last agreed with it. */
  private agreed: Flat<u8>;
  private nextId: i32 = 0;

  constructor(
    private switches: Flat<i32>,
    private settings: Settings,
    private ptes: Ptes,
    private storage: Storage,
    private journal: Journal,
  ) {
    const frames = switches[Switch.Frames];
    this.free = frames;
    this.pages = new Flat<Page | null>(frames);
    this.zeroed = new Flat<bool>(frames);
    this.poolOf = new Flat<Pool>(frames);
    this.agreed = new Flat<u8>(frames);
  }

  has(frame: i32, bit: Bit): bool {
    return this.poolOf[frame].table.has(frame, bit);
  }

  /** Tells the policy of a reference to a resident page. */
  touch(page: Page, write: bool): void {
    this.poolOf[page.frame].hit((page.id << 1) | i32(write));
    this.agreed[page.frame] |= u8(Bit.Use | (write ? Bit.Dirty : 0));
  }

  /** An empty frame for `page`, or NONE if a victim has nowhere to go. */
  take(process: Process, page: Page, forZeros: bool): i32 {
    const pool = this.poolFor(process);
    // Ids are used again, so that the pool's table stays small. They need differ only among resident pages.
    while (page.id == NONE || pool.table.frameOf(page.id) >= 0) page.id = this.nextId++ % pool.table.pages;
    pool.policy.fault(page.id);
    const share = max(1, (this.pages.length - this.switches[Switch.BufferFrames]) / this.claimants);
    const atShare = this.switches[Switch.Local] != 0 && pool.resident >= share;
    if (this.free == 0 || (atShare && this.free > this.switches[Switch.BufferFrames])) {
      return this.evict(atShare ? pool : this.fullest(), true);
    }
    let chosen = NONE;
    for (let frame = this.pages.length - 1; frame >= 0; frame--) {
      if (
        !this.pages[frame] &&
        (chosen == NONE || this.zeroed[frame] == forZeros || this.zeroed[chosen] != forZeros)
      )
        chosen = frame;
    }
    this.journal.note(Event.FreeFrame, chosen);
    return chosen;
  }

  /** Loading counts as the page's first reference. */
  place(process: Process, page: Page, frame: i32, write: bool): void {
    const pool = this.poolFor(process);
    pool.load(frame, (page.id << 1) | i32(write));
    page.frame = frame;
    this.free--;
    this.pages[frame] = page;
    this.poolOf[frame] = pool;
    this.zeroed[frame] = false;
    this.agreed[frame] = u8(Bit.Use | (write ? Bit.Dirty : 0));
  }

  /** Frees the frame of a page that no PTE maps. */
  vacate(page: Page): void {
    if (page.frame == NONE) return;
    this.poolOf[page.frame].empty(page.frame);
    this.pages[page.frame] = null;
    page.frame = NONE;
    this.free++;
  }

  /** Page buffering: evicts ahead of need, while the process runs on. */
  refill(): void {
    while (this.free < this.switches[Switch.BufferFrames]) {
      this.journal.note(Event.Refill);
      if (this.evict(this.fullest(), false) == NONE) return;
    }
  }

  zeroFree(): void {
    for (let frame = 0; frame < this.pages.length; frame++) {
      if (this.pages[frame] || this.zeroed[frame]) continue;
      copyPage(this.storage.frame(frame), null);
      this.zeroed[frame] = true;
      this.journal.count(Counter.PreZeroed);
    }
  }

  /**
   * Carries out what the policy has done to its bits. A cleared use bit clears A, or without hardware bits
   * invalidates the PTEs so that the next reference is seen. A cleared dirty bit is a write to disk.
   */
  followPolicy(): void {
    for (let frame = 0; frame < this.pages.length; frame++) {
      const page = this.pages[frame];
      if (!page) continue;
      const bits = this.poolOf[frame].table.bits(frame);
      const cleared = this.agreed[frame] & ~bits;
      this.agreed[frame] = u8(bits & (Bit.Use | Bit.Dirty));
      if (cleared & Bit.Use && this.switches[Switch.EmulateBits]) this.ptes.invalidateAll(page);
      else if (cleared & Bit.Use) this.ptes.refreshAll(page, false);
      if (cleared & Bit.Dirty && this.storage.reserve(page)) {
        this.ptes.refreshAll(page, true);
        this.storage.writeBack(page);
        this.ptes.refreshAll(page, true);
      }
    }
  }

  private evict(pool: Pool, awaited: bool): i32 {
    const frame = pool.victim();
    const page = changetype<Page>(this.pages[frame]);
    this.followPolicy();
    this.journal.note(Event.Victim, frame);
    const dirty = this.ptes.isDirty(page);
    if (dirty && !this.storage.reserve(page)) {
      // The policy has let go of its victim, so the page joins it afresh.
      pool.empty(frame);
      pool.load(frame, (page.id << 1) | 1);
      return NONE;
    }
    this.journal.note(Event.Unmapped, frame, this.ptes.invalidateAll(page));
    if (dirty) {
      this.journal.count(Counter.WaitedWrites, i32(awaited));
      this.storage.writeBack(page);
    }
    this.journal.count(Counter.Evictions);
    this.vacate(page);
    if (!dirty) this.journal.note(Event.Dropped, frame, i32(this.storage.stored(page) != null));
    return frame;
  }

  private poolFor(process: Process): Pool {
    const index = this.switches[Switch.Local] ? process.asid : 0;
    if (!this.pools[index])
      this.pools[index] = new Pool(this.pages.length, 4 * this.pages.length + 256, this.settings);
    return changetype<Pool>(this.pools[index]);
  }

  private fullest(): Pool {
    let fullest: Pool | null = null;
    for (let index = 0; index < this.pools.length; index++) {
      const pool = this.pools[index];
      if (pool && (!fullest || pool.resident > changetype<Pool>(fullest).resident)) fullest = pool;
    }
    return changetype<Pool>(fullest);
  }
}
