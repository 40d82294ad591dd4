import { NONE } from '../protocol';
import { emptySlots, Flat } from './flat';

const TIDY = 256;

/**
 * A queue of small integers from which any member can leave at once.
 *
 * It is a line of tickets. Joining appends a ticket, and only an item's newest ticket is valid, so
 * moving to the back costs two stores where a linked list would chase four pointers. Stale tickets
 * are skipped when they reach either end, and swept out when the line is full.
 */
export class Queue {
  private tickets: Flat<i32>;
  /** Where each item's valid ticket is, or NONE. */
  private places: Flat<i32>;
  private head: i32 = 0;
  private tail: i32 = 0;
  private room: i32;
  /** Stale tickets before this place are few. */
  private tidyEnd: i32 = 0;

  /** An empty queue for items from 0 to `items` − 1, at most `most` of them at a time. */
  constructor(items: i32, most: i32 = items) {
    const room = 4 * most + 64;
    this.room = room;
    this.tickets = new Flat<i32>(room);
    this.places = emptySlots(items);
  }

  @inline has(item: i32): bool {
    return this.places[item] != NONE;
  }

  /** The member that has waited longest. There must be one. */
  @inline first(): i32 {
    let head = this.head;
    while (!this.isValid(head)) if (++head >= this.tidyEnd) head = this.tidyFront(head);
    this.head = head;
    return this.tickets[head];
  }

  /** Puts `item` at the back, whether or not it is a member. */
  @inline push(item: i32): void {
    const tail = this.tail;
    this.tickets[tail] = item;
    this.places[item] = tail;
    this.tail = tail + 1;
    if (tail + 1 == this.room) this.sweep();
  }

  @inline remove(item: i32): void {
    this.places[item] = NONE;
  }

  /** The members, from first to last. The array lasts until the queue next changes. */
  members(): Flat<i32> {
    this.sweep();
    return this.tickets;
  }

  /** The number of members. It takes a pass over the line. */
  count(): i32 {
    this.sweep();
    return this.tail;
  }

  @inline private isValid(place: i32): bool {
    return this.places[this.tickets[place]] == place;
  }

  /** Closes the gaps among the next tickets in one branch-free pass, and returns the new head. */
  private tidyFront(head: i32): i32 {
    const tickets = this.tickets;
    const places = this.places;
    const end = min(head + TIDY, this.tail);
    let start = end;
    for (let place = end - 1; place >= head; place--) {
      const item = tickets[place];
      tickets[start - 1] = item;
      start -= i32(places[item] == place);
    }
    for (let place = start; place < end; place++) places[tickets[place]] = place;
    this.tidyEnd = end;
    return start;
  }

  private sweep(): void {
    const tickets = this.tickets;
    const places = this.places;
    const tail = this.tail;
    let kept = 0;
    for (let place = this.head; place < tail; place++) {
      const item = tickets[place];
      tickets[kept] = item;
      kept += i32(places[item] == place);
    }
    for (let place = 0; place < kept; place++) places[tickets[place]] = place;
    this.head = this.tidyEnd = 0;
    this.tail = kept;
  }
}
