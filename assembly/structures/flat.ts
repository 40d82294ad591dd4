import { NONE } from '../protocol';

/**
 * A flat array of numbers, at the address of its first item. It stands in for `StaticArray`, whose
 * stores stay calls in a build for size. Nothing checks the index.
 */
@unmanaged
@final
export class Flat<T> {
  [key: number]: T;

  /** `length` zeros. */
  constructor(length: i32) {
    return changetype<Flat<T>>(__new(usize(length) << alignof<T>(), 0));
  }

  @inline get length(): i32 {
    return i32(arenaSizeOf(changetype<usize>(this)) >> alignof<T>());
  }

  fill(value: T): Flat<T> {
    for (let i = this.length - 1; i >= 0; i--) this[i] = value;
    return this;
  }

  /** A copy with room for `length` items. */
  enlarged(length: i32): Flat<T> {
    const copy = new Flat<T>(length);
    memory.copy(changetype<usize>(copy), changetype<usize>(this), usize(this.length) << alignof<T>());
    return copy;
  }

  @inline @operator('[]') private get(index: i32): T {
    return load<T>(changetype<usize>(this) + (usize(index) << alignof<T>()));
  }

  @inline @operator('[]=') private set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (usize(index) << alignof<T>()), value);
  }
}

/** An array in which every slot is NONE. */
export function emptySlots(length: i32): Flat<i32> {
  const slots = arenaTake(usize(length) << 2);
  memory.fill(slots, u8(NONE), usize(length) << 2);
  return changetype<Flat<i32>>(slots);
}
