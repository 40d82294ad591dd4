import { Sampler } from './parts/sampler';

/** Not frequently used: a counter starts at 1, and each tick adds the use bit. It never forgets. */
export class Nfu<R> extends Sampler<R> {
  @inline load(frame: i32, _now: i32): void {
    this.start(frame, 1);
  }

  tick(_now: i32): void {
    this.sample(0, 1);
  }
}
