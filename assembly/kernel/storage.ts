import { NONE } from '../protocol';
import { Bitmap } from '../structures/bitmap';
import { Flat } from '../structures/flat';
import { Journal } from './journal';
import { File, Page } from './page';
import { Counter, Event, PAGE_WORDS } from './protocol';

const PAGE_BYTES = 8 * PAGE_WORDS;

function pageAt(words: Flat<u64>, page: i32): Flat<u64> {
  return changetype<Flat<u64>>(changetype<usize>(words) + usize(page) * PAGE_BYTES);
}

/** From null, it copies zeros. */
export function copyPage(to: Flat<u64>, from: Flat<u64> | null): void {
  if (from) memory.copy(changetype<usize>(to), changetype<usize>(from), PAGE_BYTES);
  else memory.fill(changetype<usize>(to), 0, PAGE_BYTES);
}

/** The data itself: in frames, in swap and in files. A frame keeps what was last in it. */
export class Storage {
  /** The page in each slot. */
  readonly slots: Flat<Page | null>;
  /** One past the highest slot that has been used. */
  slotsEnd: i32 = 0;
  private ram: Flat<u64>;
  private blocks: Flat<Flat<u64> | null>;
  private freeSlots: Bitmap;

  constructor(
    frames: i32,
    slots: i32,
    private journal: Journal,
  ) {
    const free = new Bitmap(slots);
    for (let slot = 0; slot < slots; slot++) free.add(slot);
    this.freeSlots = free;
    this.ram = new Flat<u64>(frames * PAGE_WORDS);
    this.slots = new Flat<Page | null>(slots);
    this.blocks = new Flat<Flat<u64> | null>(slots);
  }

  frame(frame: i32): Flat<u64> {
    return pageAt(this.ram, frame);
  }

  /** The page's copy on disk, or null if it has none. */
  stored(page: Page): Flat<u64> | null {
    if (page.onDisk) return pageAt(changetype<File>(page.file).disk, page.number);
    return page.slot == NONE ? null : this.blocks[page.slot];
  }

  /** The page's present contents, or null for zeros. */
  contents(page: Page): Flat<u64> | null {
    return page.frame == NONE ? this.stored(page) : this.frame(page.frame);
  }

  countRead(page: Page): void {
    this.journal.count(page.onDisk ? Counter.FileReads : Counter.SwapIns);
  }

  /** Finds the page a place on disk. If swap is full, a page that is also in memory gives up its slot. */
  reserve(page: Page): bool {
    if (page.onDisk || page.slot != NONE) return true;
    for (let slot = 0; slot < this.slotsEnd && this.freeSlots.from(0) == NONE; slot++) {
      const other = changetype<Page>(this.slots[slot]);
      if (other.frame == NONE) continue;
      other.dirty = true;
      this.release(other);
    }
    const slot = this.freeSlots.from(0);
    if (slot == NONE) return false;
    this.freeSlots.remove(slot);
    this.slots[slot] = page;
    if (slot == this.slotsEnd) this.blocks[this.slotsEnd++] = new Flat<u64>(PAGE_WORDS);
    page.slot = slot;
    return true;
  }

  /** Writes a resident page to the place that `reserve` found. */
  writeBack(page: Page): void {
    copyPage(changetype<Flat<u64>>(this.stored(page)), this.frame(page.frame));
    page.dirty = false;
    this.journal.count(page.onDisk ? Counter.FileWrites : Counter.SwapOuts);
    this.journal.note(Event.WriteBack, page.frame, page.slot);
  }

  release(page: Page): void {
    if (page.slot == NONE) return;
    this.freeSlots.add(page.slot);
    this.slots[page.slot] = null;
    page.slot = NONE;
  }
}
