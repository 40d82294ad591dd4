import { records } from '../../paging/recorder';
import { Settings } from '../../paging/settings';
import { ABSENT, Tournament } from '../../structures/tournament';
import { TieOrder } from './tie-order';

/**
 * Serves every policy of the form "the victim has the lowest score", without a scan. A frame's key
 * is its score, and below that its place among tied frames.
 */
export class Ranking {
  private order: TieOrder;
  private tournament: Tournament;

  constructor(
    private frames: i32,
    settings: Settings,
  ) {
    const order = new TieOrder(frames, settings);
    this.order = order;
    this.tournament = new Tournament(frames, order.isRandom);
  }

  /** A page has come into `frame`. */
  load(frame: i32, score: u32): void {
    this.order.loaded(frame);
    this.tournament.set(frame, this.key(frame, score));
  }

  /** The page in `frame` has been referenced. */
  hit(frame: i32, score: u32): void {
    this.order.used(frame);
    this.tournament.set(frame, this.key(frame, score));
  }

  remove(frame: i32): void {
    this.tournament.set(frame, ABSENT);
  }

  /** For a tick, which changes most scores at once. Call `settle` after the last. */
  @inline rescore(frame: i32, score: u32): void {
    this.tournament.put(frame, this.key(frame, score));
  }

  settle(): void {
    this.tournament.replay();
  }

  get lowestScore(): u32 {
    return u32(this.tournament.least >> 32);
  }

  /** The frame with the lowest score. The recorder hears of all that share it. */
  lowest<R>(recorder: R): i32 {
    const tournament = this.tournament;
    let chosen = this.order.isRandom
      ? tournament.tiedWinner(this.order.random.below(tournament.tied))
      : tournament.firstUpTo(tournament.least);
    for (let frame = 0; records<R>() && frame < this.frames; frame++) {
      const key = tournament.keyOf(frame);
      if (key != ABSENT && u32(key >> 32) == this.lowestScore && recorder.tie(frame)) chosen = frame;
    }
    return chosen;
  }

  /** The lowest frame whose score is under `bound`. There must be one. */
  firstUnder(bound: u32): i32 {
    return this.tournament.firstUpTo((u64(bound) << 32) - 1);
  }

  @inline private key(frame: i32, score: u32): u64 {
    return (u64(score) << 32) | this.order.placeOf(frame);
  }
}
