import { Flat } from './flat';

/** A binary min-heap. Key n has the children 2n and 2n + 1, and slot 0 holds a 0 that stops every climb. */
export class Heap {
  length: i32 = 0;
  private keys: Flat<u64>;

  constructor(most: i32) {
    this.keys = new Flat<u64>(most + 2);
  }

  /** Key 0 is the least. The others are in no order. */
  @inline at(index: i32): u64 {
    return this.keys[index + 1];
  }

  @inline push(key: u64): void {
    this.climb(++this.length, key);
  }

  /** Takes out the key at `index`. The gap sinks to a leaf, where the last key fills it. */
  @inline remove(index: i32): void {
    const keys = this.keys;
    const last = this.length--;
    let gap = index + 1;
    for (let child = 2 * gap; child < last; child = 2 * gap) {
      child += i32(keys[child + 1] < keys[child]);
      keys[gap] = keys[child];
      gap = child;
    }
    if (gap != last) this.climb(gap, keys[last]);
  }

  @inline private climb(gap: i32, key: u64): void {
    const keys = this.keys;
    for (; keys[gap >> 1] > key; gap >>= 1) keys[gap] = keys[gap >> 1];
    keys[gap] = key;
  }
}
