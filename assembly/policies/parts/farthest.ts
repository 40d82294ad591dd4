import { NEVER } from '../../paging/future';
import { Flat } from '../../structures/flat';
import { Heap } from '../../structures/heap';
import { Random } from '../../structures/random';

const SAMPLES = 32;

/**
 * Finds the frame whose next use is farthest away. Most next uses are too near to matter, so only
 * those from `cutoff` on enter a heap. When it runs out, a scan fills it again. The cutoff is the
 * farthest of a few random frames, so a scan finds a fixed share of all frames, on average, and pays for itself.
 */
export class Farthest {
  private nextUses: Flat<i32>;
  /** A key is a next use, inverted so that the farthest is the least, and then the frame. */
  private candidates: Heap;
  private cutoff: i32 = NEVER;
  private random: Random = new Random(1);

  constructor(frames: i32) {
    this.nextUses = new Flat<i32>(frames);
    this.candidates = new Heap(2 * frames);
  }

  @inline set(frame: i32, nextUse: i32): void {
    this.nextUses[frame] = nextUse;
    if (nextUse >= this.cutoff) this.offer(frame);
  }

  /** Every frame must have a next use. A key whose time has passed is stale, as are all behind it. */
  @inline take(now: i32): i32 {
    const candidates = this.candidates;
    if (candidates.length == 0 || ~i32(candidates.at(0) >> 32) <= now) this.scan();
    const frame = i32(candidates.at(0));
    candidates.remove(0);
    return frame;
  }

  @inline private offer(frame: i32): void {
    const candidates = this.candidates;
    candidates.push((u64(u32(~this.nextUses[frame])) << 32) | frame);
    if (candidates.length < 2 * this.nextUses.length) return;
    candidates.length = 0;
    this.cutoff = NEVER;
  }

  @inline private scan(): void {
    const nextUses = this.nextUses;
    const frames = nextUses.length;
    let cutoff = 0;
    for (let i = 0; i < SAMPLES; i++) cutoff = max(cutoff, nextUses[this.random.below(frames)]);
    this.cutoff = cutoff;
    this.candidates.length = 0;
    for (let frame = 0; frame < frames; frame++) if (nextUses[frame] >= cutoff) this.offer(frame);
  }
}
