import { NONE } from '../protocol';
import { Flat } from './flat';

/**
 * A set of integers, a bit each. Above the bits stands a smaller bitmap that says which of their
 * 64-bit words are not zero, and so on up, so a search takes a few steps whatever the size.
 */
export class Bitmap {
  private words: Flat<u64>;
  private summary: Bitmap | null = null;

  constructor(size: i32) {
    this.words = new Flat<u64>((size >> 6) + 1);
    if (size >= 64) this.summary = new Bitmap(this.words.length);
  }

  @inline has(item: i32): bool {
    return ((this.words[item >> 6] >> item) & 1) != 0;
  }

  @inline add(item: i32): void {
    const words = this.words;
    const old = words[item >> 6];
    words[item >> 6] = old | (u64(1) << item);
    if (old == 0) this.announce(item >> 6);
  }

  remove(item: i32): void {
    const rest = (this.words[item >> 6] &= ~(u64(1) << item));
    const summary = this.summary;
    if (rest == 0 && summary) summary.remove(item >> 6);
  }

  /** The largest member, or NONE. */
  largest(): i32 {
    const summary = this.summary;
    const index = summary ? summary.largest() : 0;
    if (index == NONE) return NONE;
    return (index << 6) + 63 - i32(clz(this.words[index]));
  }

  private announce(index: i32): void {
    let level = this.summary;
    while (level) {
      level.words[index >> 6] |= u64(1) << index;
      index >>= 6;
      level = level.summary;
    }
  }
}
