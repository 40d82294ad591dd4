import { records } from '../paging/recorder';
import { Bit, NONE, Setting } from '../protocol';
import { Random } from '../structures/random';
import { Policy } from './policy';

/** Random: every page is as likely a victim as any other, so they all tie. */
export class RandomChoice<R> extends Policy<R> {
  private random: Random = new Random(this.settings.get(Setting.Seed));

  @inline load(_frame: i32, _now: i32): void {}

  @inline hit(_frame: i32, _now: i32): void {}

  @inline victim(_now: i32): i32 {
    const table = this.table;
    let chosen = NONE;
    for (let frame = 0; records<R>() && frame < table.frames; frame++)
      if (this.recorder.tie(frame)) chosen = frame;
    if (chosen != NONE) return chosen;
    while (true) {
      const frame = this.random.below(table.frames);
      if (table.has(frame, Bit.Present)) return frame;
    }
  }

  @inline remove(_frame: i32): void {}
}
