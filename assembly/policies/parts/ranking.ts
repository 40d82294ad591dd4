import { FrameTable } from '../../paging/frame-table';
import { records } from '../../paging/recorder';
import { Settings } from '../../paging/settings';
import { Setting, TieBreak } from '../../protocol';
import { Flat } from '../../structures/flat';
import { Random } from '../../structures/random';
import { ABSENT, Tournament } from '../../structures/tournament';

/**
 * Serves every policy of the form "the victim has the lowest score". A frame's key is its score,
 * and below that its place in the order that `tieBreak` asks for.
 */
export class Ranking {
  private tieBreak: TieBreak;
  private tournament: Tournament;
  private random: Random;
  private places: Flat<u32>;
  private events: u32 = 0;

  constructor(table: FrameTable, settings: Settings) {
    const tieBreak = settings.get(Setting.TieBreak);
    this.tieBreak = tieBreak;
    this.tournament = new Tournament(table.frames, tieBreak == TieBreak.Random);
    this.random = new Random(settings.get(Setting.Seed));
    this.places = new Flat<u32>(table.frames);
  }

  @inline get isEmpty(): bool {
    return this.tournament.least == ABSENT;
  }

  /** Call it, before `score`, when a page comes into `frame`. */
  @inline loaded(frame: i32): void {
    const tieBreak = this.tieBreak;
    if (tieBreak == TieBreak.OldestLoad) this.places[frame] = ++this.events;
    else if (tieBreak == TieBreak.NewestLoad) this.places[frame] = ~++this.events;
    else if (tieBreak == TieBreak.HighestFrame) this.places[frame] = ~(frame + 1);
    else this.used(frame);
  }

  /** Call it, before `score`, when the page in `frame` is referenced. */
  @inline used(frame: i32): void {
    if (this.tieBreak == TieBreak.LeastRecent) this.places[frame] = ++this.events;
    else if (this.tieBreak == TieBreak.MostRecent) this.places[frame] = ~++this.events;
  }

  @inline score(frame: i32, score: u32): void {
    this.tournament.set(frame, (u64(score) << 32) | this.places[frame]);
  }

  @inline remove(frame: i32): void {
    this.tournament.set(frame, ABSENT);
  }

  /** The frame with the lowest score. The recorder hears of all that share it. */
  lowest<R>(recorder: R): i32 {
    const tournament = this.tournament;
    if (records<R>()) {
      for (let frame = 0; frame < this.places.length; frame++) {
        const key = tournament.keyOf(frame);
        if (key != ABSENT && key >> 32 == tournament.least >> 32) recorder.tie(frame);
      }
    }
    if (this.tieBreak != TieBreak.Random) return tournament.winner();
    return tournament.tiedWinner(this.random.below(tournament.tied));
  }
}
