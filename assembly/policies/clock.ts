import { Log } from '../paging/recorder';
import { Bit, Mark, Move, Setting } from '../protocol';
import { Hand } from './parts/hand';
import { Policy } from './policy';

/** Clock (Corbató, 1968): the hand clears use bits until it meets a 0, and that page is the victim. */
export class Clock<R> extends Policy<R> {
  private hand: Hand = new Hand();
  private useBitOnLoad: bool = this.settings.get(Setting.UseBitOnLoad) != 0;

  @inline load(frame: i32, _now: i32): void {
    if (!this.useBitOnLoad) this.table.clear(frame, Bit.Use);
  }

  @inline hit(_frame: i32, _now: i32): void {}

  @inline victim(_now: i32): i32 {
    const table = this.table;
    while (true) {
      const frame = this.hand.visit(table);
      if (!table.has(frame, Bit.Use)) return frame;
      table.clear(frame, Bit.Use);
      this.recorder.note(Move.Clear, frame);
    }
  }

  @inline remove(_frame: i32): void {}

  show(log: Log): void {
    log.mark(Mark.Hand, this.hand.at);
  }
}
