import { Bit, NONE } from '../protocol';
import { emptySlots, Flat } from '../structures/flat';

/** Physical memory: which page is in which frame, and each frame's use and dirty bits. */
export class FrameTable {
  evictions: i32 = 0;
  writeBacks: i32 = 0;

  private frameByPage: Flat<i32>;
  private pageByFrame: Flat<i32>;
  private bitsByFrame: Flat<u8>;
  /** A stack of the free frames, with frame 0 on top at the start. */
  private free: Flat<i32>;
  private freeCount: i32;

  constructor(
    readonly frames: i32,
    readonly pages: i32,
  ) {
    this.frameByPage = emptySlots(pages);
    this.pageByFrame = emptySlots(frames);
    this.bitsByFrame = new Flat<u8>(frames);
    this.free = new Flat<i32>(frames);
    this.freeCount = frames;
    for (let i = 0; i < frames; i++) this.free[i] = frames - 1 - i;
  }

  /** The frame that holds `page`, or NONE. */
  @inline frameOf(page: i32): i32 {
    return this.frameByPage[page];
  }

  /** The page in `frame`, or NONE. */
  @inline pageIn(frame: i32): i32 {
    return this.pageByFrame[frame];
  }

  @inline bits(frame: i32): i32 {
    return this.bitsByFrame[frame];
  }

  @inline has(frame: i32, bit: Bit): bool {
    return (this.bits(frame) & bit) != 0;
  }

  @inline clear(frame: i32, bit: Bit): void {
    this.bitsByFrame[frame] &= ~u8(bit);
  }

  /** What the hardware does on every reference. `write` is 0 or 1. */
  @inline touch(frame: i32, write: i32): void {
    this.bitsByFrame[frame] |= u8(Bit.Use | (write * Bit.Dirty));
  }

  /** Takes a free frame, or returns NONE if there is none. */
  @inline takeFree(): i32 {
    return this.freeCount ? this.free[--this.freeCount] : NONE;
  }

  @inline load(frame: i32, page: i32, write: i32): void {
    this.frameByPage[page] = frame;
    this.pageByFrame[frame] = page;
    this.bitsByFrame[frame] = u8(Bit.Present | Bit.Use | (write * Bit.Dirty));
  }

  /** Empties `frame`, which the caller then owns. A dirty page costs a write-back. */
  @inline evict(frame: i32): void {
    this.evictions++;
    this.writeBacks += i32(this.has(frame, Bit.Dirty));
    this.frameByPage[this.pageIn(frame)] = NONE;
    this.pageByFrame[frame] = NONE;
    this.bitsByFrame[frame] = 0;
  }
}
