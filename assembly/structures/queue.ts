import { NONE } from '../protocol';
import { Flat } from './flat';

/**
 * A queue of small integers from which any member can leave in constant time: a doubly linked ring
 * in one flat array. Slot 0 belongs to the ring's head, so that no link is ever null.
 */
export class Queue {
  private links: Flat<i32>;

  /** An empty queue for items from 0 to `items` − 1. */
  constructor(items: i32) {
    this.links = new Flat<i32>(2 * (items + 1));
    this.join(NONE, NONE);
  }

  /** The item that has waited longest, or NONE. */
  @inline get first(): i32 {
    return this.after(NONE);
  }

  /** The item that joined last, or NONE. */
  @inline get last(): i32 {
    return this.before(NONE);
  }

  @inline before(item: i32): i32 {
    return this.links[2 * item + 2];
  }

  @inline after(item: i32): i32 {
    return this.links[2 * item + 3];
  }

  @inline push(item: i32): void {
    this.join(this.last, item);
    this.join(item, NONE);
  }

  @inline remove(item: i32): void {
    this.join(this.before(item), this.after(item));
  }

  @inline moveToBack(item: i32): void {
    this.remove(item);
    this.push(item);
  }

  @inline private join(earlier: i32, later: i32): void {
    const links = this.links;
    links[2 * earlier + 3] = later;
    links[2 * later + 2] = earlier;
  }
}
