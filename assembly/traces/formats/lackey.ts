import { LineScanner, Verdict } from '../line-scanner';
import { Access, Char, isDigit, LOWER, parsed, parseDecimal, parseHex } from '../tokens';

/** Valgrind starts its own lines with `==pid==`, `--pid--` or `**pid**`. */
function isValgrindLine(start: usize): bool {
  const sign = load<u8>(start);
  const known = sign == Char.Equals || sign == Char.Minus || sign == Char.Star;
  return known && load<u8>(start, 1) == sign && isDigit(load<u8>(start, 2));
}

/** `I  0401ab70,3` or ` S 1fff000658,8`: an access, a hex address and a decimal size. */
export class Lackey extends LineScanner {
  private access: Access = Access.None;
  private address: u64 = 0;
  private size: u64 = 0;

  protected token(index: i32, start: usize, end: usize): Verdict {
    if (index == 0) {
      if (end - start > 1) return isValgrindLine(start) ? Verdict.Done : Verdict.Unknown;
      const letter = load<u8>(start) | LOWER;
      if (letter == Char.I) this.access = Access.Fetch;
      else if (letter == Char.L) this.access = Access.Read;
      else if (letter == Char.S || letter == Char.M) this.access = Access.Write;
      else return Verdict.Unknown;
      return Verdict.More;
    }
    let comma = end - 1;
    while (comma > start && load<u8>(comma) != Char.Comma) comma--;
    if (index > 1 || !parseHex(start, comma)) return Verdict.Unknown;
    this.address = parsed;
    if (!parseDecimal(comma + 1, end)) return Verdict.Unknown;
    this.size = parsed;
    return Verdict.More;
  }

  protected endLine(tokens: i32): bool {
    if (tokens == 2) this.touch(this.address, this.size, this.access);
    return tokens == 2;
  }
}
