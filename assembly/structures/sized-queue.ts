import { Queue } from './queue';

/** A queue that knows its size. Members come by `add` and go by `drop`; `push` only moves them. */
@unmanaged
export class SizedQueue extends Queue {
  size: i32;

  static of(items: i32): SizedQueue {
    return changetype<SizedQueue>(Queue.create(items));
  }

  @inline add(item: i32): void {
    this.push(item);
    this.size++;
  }

  /** Removes `item` if it is a member. */
  @inline drop(item: i32): void {
    this.size -= i32(this.has(item));
    this.remove(item);
  }
}
