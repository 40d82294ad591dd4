import { BATCH, Batch } from '../batch';
import { Char } from '../tokens';

/**
 * Adds the lines from `at` on that hold one decimal number and nothing else, and returns the start of
 * the first that does not. Sixteen digits are found and summed at once, with no branch on their count.
 */
export function addDecimalLines(batch: Batch, at: usize, end: usize): usize {
  const ids = batch.ids;
  const marks = batch.marks;
  let count = batch.count;
  while (count < BATCH) {
    const digits = i8x16.sub(v128.load(at), i8x16.splat(i8(Char.Zero)));
    const length = ctz(~i8x16.bitmask(i8x16.lt_u(digits, i8x16.splat(10))));
    // Moves the digits to the right end. A negative index gives 0.
    const lanes = i8x16(-16, -15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1);
    const ones = i8x16.swizzle(digits, i8x16.add(lanes, i8x16.splat(i8(length))));
    const tens = i16x8(10, 1, 10, 1, 10, 1, 10, 1);
    const twos = i16x8.narrow_i32x4_s(
      i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(ones), tens),
      i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(ones), tens),
    );
    const fours = i32x4.dot_i16x8_s(twos, i16x8(100, 1, 100, 1, 100, 1, 100, 1));
    const eights = i32x4.dot_i16x8_s(
      i16x8.narrow_i32x4_s(fours, fours),
      i16x8(10000, 1, 10000, 1, 0, 0, 0, 0),
    );
    let id = u64(i32x4.extract_lane(eights, 0)) * 100_000_000 + u64(i32x4.extract_lane(eights, 1));

    let stop = at + length;
    if (load<u8>(stop) != Char.LineFeed) {
      while (u32(load<u8>(stop)) - Char.Zero < 10 && id < u64.MAX_VALUE / 10) {
        id = id * 10 + (load<u8>(stop++) & 15);
      }
      if (load<u8>(stop) == Char.Return) stop++;
      if (load<u8>(stop) != Char.LineFeed) break;
    }
    if (length == 0 || stop >= end) break;
    ids[count] = id;
    marks[count++] = 0;
    at = stop + 1;
  }
  batch.count = count;
  return at;
}
