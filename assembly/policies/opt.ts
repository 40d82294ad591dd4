import { NEVER } from '../paging/future';
import { Log } from '../paging/recorder';
import { Bitmap } from '../structures/bitmap';
import { Flat } from '../structures/flat';
import { Ranking } from './parts/ranking';
import { Policy } from './policy';

/** OPT (Belady, 1966): the victim is the page whose next use is farthest away. */
export class Opt<R> extends Policy<R> {
  private nextUses: Flat<i32> = new Flat<i32>(this.table.frames);
  /** The times at which pages in memory are next used. Past times stay in: none can be the largest. */
  private appointments: Bitmap = new Bitmap(this.future.end + 1);
  /** The pages that are never used again. They tie. */
  private finished: Ranking = new Ranking(this.table, this.settings);

  @inline load(frame: i32, now: i32): void {
    this.finished.loaded(frame);
    this.hit(frame, now);
  }

  @inline hit(frame: i32, now: i32): void {
    const nextUse = this.future.nextUse(now);
    this.nextUses[frame] = nextUse;
    if (nextUse != NEVER) {
      this.appointments.add(nextUse);
    } else {
      this.finished.used(frame);
      this.finished.score(frame, 0);
    }
  }

  @inline victim(_now: i32): i32 {
    if (!this.finished.isEmpty) return this.finished.lowest(this.recorder);
    return this.table.frameOf(this.future.pageAt(this.appointments.largest()));
  }

  @inline remove(frame: i32): void {
    if (this.nextUses[frame] == NEVER) this.finished.remove(frame);
    else this.appointments.remove(this.nextUses[frame]);
  }

  value(frame: i32, _log: Log): f64 {
    return this.nextUses[frame] == NEVER ? Infinity : this.nextUses[frame];
  }
}
