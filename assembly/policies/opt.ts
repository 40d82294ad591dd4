import { NEVER } from '../paging/future';
import { Log, records } from '../paging/recorder';
import { Bitmap } from '../structures/bitmap';
import { Heap } from '../structures/heap';
import { TieOrder } from './parts/tie-order';
import { Policy } from './policy';

/** OPT (Belady, 1966): the victim is the page whose next use is farthest away. */
export class Opt<R> extends Policy<R> {
  /** The times at which pages in memory are next used. Past times stay in: none can be the largest. */
  private appointments: Bitmap = new Bitmap(this.future.end + 1);
  /** The frames whose pages are never used again, and so tie. A key is a place, then the frame. */
  private finished: Heap = new Heap(this.table.frames);
  private order: TieOrder = new TieOrder(this.table.frames, this.settings);
  /** The farthest appointment made since the last victim. It often wins, which saves a look far ahead. */
  private latest: i32 = 0;
  private latestFrame: i32 = 0;

  @inline load(frame: i32, now: i32): void {
    this.order.loaded(frame);
    this.hit(frame, now);
  }

  @inline hit(frame: i32, now: i32): void {
    const nextUse = this.future.nextUse(now);
    if (nextUse != NEVER) {
      this.appointments.add(nextUse);
      this.latestFrame = select(frame, this.latestFrame, nextUse > this.latest);
      this.latest = max(nextUse, this.latest);
    } else {
      this.order.used(frame);
      this.finished.push((this.order.placeOf(frame) << 32) | frame);
    }
  }

  @inline victim(_now: i32): i32 {
    const finished = this.finished;
    if (finished.length == 0) {
      const farthest = this.appointments.largest();
      this.appointments.remove(farthest);
      const frame =
        farthest == this.latest ? this.latestFrame : this.table.frameOf(this.future.pageAt(farthest));
      this.latest = 0;
      return frame;
    }
    if (records<R>()) for (let i = 0; i < finished.length; i++) this.recorder.tie(i32(finished.at(i)));
    const index = this.order.isRandom ? this.order.random.below(finished.length) : 0;
    const frame = i32(finished.at(index));
    finished.remove(index);
    return frame;
  }

  /** OPT runs only on traces, where a page leaves as a victim or not at all. */
  @inline remove(_frame: i32): void {}

  @inline fetch(time: i32): i32 {
    return i32(this.appointments.has(min(this.future.nextUse(time), this.future.end)));
  }

  value(frame: i32, log: Log): f64 {
    const nextUse = this.future.nextUse(log.usedAt(frame));
    return nextUse == NEVER ? Infinity : nextUse;
  }
}
