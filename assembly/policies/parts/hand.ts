import { FrameTable } from '../../paging/frame-table';
import { Bit } from '../../protocol';

/** A clock hand. It starts at frame 0, and rests just past the last frame that it visited. */
export class Hand {
  at: i32 = 0;

  constructor(private table: FrameTable) {}

  /** Returns the frame under the hand, and moves on by one. */
  @inline step(): i32 {
    const frame = this.at;
    this.at = frame + 1 == this.table.frames ? 0 : frame + 1;
    return frame;
  }

  /** Like `step`, but passes over empty frames. */
  @inline visit(): i32 {
    let frame: i32;
    do frame = this.step();
    while (!this.table.has(frame, Bit.Present));
    return frame;
  }
}
