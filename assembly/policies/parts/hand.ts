import { FrameTable } from '../../paging/frame-table';
import { Bit } from '../../protocol';

/** A clock hand. It starts at frame 0, and rests just past the last frame that it visited. */
export class Hand {
  at: i32 = 0;

  /** Returns the frame under the hand, and moves on by one. */
  @inline step(table: FrameTable): i32 {
    const frame = this.at;
    this.at = frame + 1;
    if (frame + 1 == table.frames) this.at = 0;
    return frame;
  }

  /** Like `step`, but passes over empty frames. */
  @inline visit(table: FrameTable): i32 {
    let frame: i32;
    do frame = this.step(table);
    while (!table.has(frame, Bit.Present));
    return frame;
  }
}
