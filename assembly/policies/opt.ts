import { NEVER } from '../paging/future';
import { Log, records } from '../paging/recorder';
import { Heap } from '../structures/heap';
import { Farthest } from './parts/farthest';
import { TieOrder } from './parts/tie-order';
import { Policy } from './policy';

/** OPT (Belady, 1966): the victim is the page whose next use is farthest away. */
export class Opt<R> extends Policy<R> {
  private farthest: Farthest = new Farthest(this.table.frames);
  /** The frames whose pages are never used again, and so tie. A key is a place, then the frame. */
  private finished: Heap = new Heap(this.table.frames);
  private order: TieOrder = new TieOrder(this.table.frames, this.settings);

  @inline load(frame: i32, now: i32): void {
    this.order.loaded(frame);
    if (now > 0) this.hit(frame, now);
  }

  @inline hit(frame: i32, now: i32): void {
    this.expect(frame, this.future.nextUse(now));
  }

  @inline victim(now: i32): i32 {
    const finished = this.finished;
    if (finished.length == 0) return this.farthest.take(now);
    let index = this.order.isRandom ? this.order.random.below(finished.length) : 0;
    for (let i = 0; records<R>() && i < finished.length; i++)
      if (this.recorder.tie(i32(finished.at(i)))) index = i;
    const frame = i32(finished.at(index));
    finished.remove(index);
    return frame;
  }

  /** OPT runs only on traces, where a page leaves as a victim or not at all. */
  @inline remove(_frame: i32): void {}

  restore(frame: i32, used: i32): void {
    this.expect(frame, this.future.nextUseOfLoaded(this.table.pageIn(frame), used));
  }

  value(frame: i32, log: Log): f64 {
    return this.future.shown(this.table.pageIn(frame), log.usedAt(frame));
  }

  @inline private expect(frame: i32, nextUse: i32): void {
    if (nextUse != NEVER) {
      this.farthest.set(frame, nextUse);
    } else {
      this.order.used(frame);
      this.finished.push((this.order.placeOf(frame) << 32) | frame);
    }
  }
}
