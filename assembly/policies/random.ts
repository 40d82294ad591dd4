import { records } from '../paging/recorder';
import { Bit, Setting } from '../protocol';
import { Random } from '../structures/random';
import { Policy } from './policy';

/** Random: every page is as likely a victim as any other, so they all tie. */
export class RandomChoice<R> extends Policy<R> {
  private random: Random = new Random(this.settings.get(Setting.Seed));

  @inline load(_frame: i32, _now: i32): void {}

  @inline hit(_frame: i32, _now: i32): void {}

  @inline victim(_now: i32): i32 {
    const table = this.table;
    let chosen = this.random.below(table.frames);
    while (!table.has(chosen, Bit.Present)) chosen = this.random.below(table.frames);
    for (let frame = 0; records<R>() && frame < table.frames; frame++)
      if (this.recorder.tie(frame)) chosen = frame;
    return chosen;
  }

  @inline remove(_frame: i32): void {}
}
