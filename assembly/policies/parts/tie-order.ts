import { Settings } from '../../paging/settings';
import { Setting, TieBreak } from '../../protocol';
import { Flat } from '../../structures/flat';
import { Random } from '../../structures/random';

/** The `tieBreak` option. It gives each frame a place; of tied frames, the lowest place goes first. */
export class TieOrder {
  readonly isRandom: bool;
  readonly random: Random;
  private rule: TieBreak;
  private places: Flat<u32>;
  private events: u32 = 0;

  constructor(frames: i32, settings: Settings) {
    this.rule = settings.get(Setting.TieBreak);
    this.isRandom = settings.get(Setting.TieBreak) == TieBreak.Random;
    this.random = new Random(settings.get(Setting.Seed));
    this.places = new Flat<u32>(frames);
  }

  /** Equal places are left to the frames' numbers, lowest first, or to chance. */
  @inline placeOf(frame: i32): u64 {
    return this.places[frame];
  }

  @inline loaded(frame: i32): void {
    const rule = this.rule;
    if (rule == TieBreak.OldestLoad) this.places[frame] = ++this.events;
    else if (rule == TieBreak.NewestLoad) this.places[frame] = ~++this.events;
    else if (rule == TieBreak.HighestFrame) this.places[frame] = ~(frame + 1);
    else this.used(frame);
  }

  @inline used(frame: i32): void {
    if (this.rule == TieBreak.LeastRecent) this.places[frame] = ++this.events;
    else if (this.rule == TieBreak.MostRecent) this.places[frame] = ~++this.events;
  }
}
