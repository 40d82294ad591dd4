import { Setting } from '../protocol';
import { Sampler } from './parts/sampler';

/** Aging: each tick shifts a counter right and puts the use bit on top, so recent use weighs most. */
export class Aging<R> extends Sampler<R> {
  private topBit: u32 = 1 << (this.settings.get(Setting.Bits) - 1);

  @inline load(frame: i32, _now: i32): void {
    this.start(frame, this.topBit);
  }

  tick(_now: i32): void {
    this.sample(1, this.topBit);
  }
}
