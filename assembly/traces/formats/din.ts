import { LineScanner, Verdict } from '../line-scanner';
import { Access, parsed, parseDecimal, parseHex } from '../tokens';

const LAST_LABEL: u64 = 4;

/** Dinero's `2 408ed4`: a label and a hex address. Labels 0 to 2 are a read, a write and a fetch. */
export class Din extends LineScanner {
  private access: Access = Access.None;

  protected token(index: i32, start: usize, end: usize): Verdict {
    if (index == 0) {
      if (!parseDecimal(start, end) || parsed > LAST_LABEL) return Verdict.Unknown;
      this.access = i32(parsed);
      return this.access > Access.Fetch ? Verdict.Done : Verdict.More;
    }
    if (!parseHex(start, end)) return Verdict.Unknown;
    this.touch(parsed, 1, this.access);
    return Verdict.Done;
  }
}
