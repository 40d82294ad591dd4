/** A slot is a u32 value, which is 0 while the slot is free, and then a u64 id. */
const SLOT: usize = 12;
const ID_AT: usize = 4;
const FIRST_BITS = 15;
/** A table grows fourfold up to this size, which saves moves, and twofold after it, which saves memory. */
const SMALL_BITS = 21;
/** The bytes that one step of growth clears or moves. */
const STEP: usize = SLOT << 16;

/** A hash table from 64-bit ids to numbers above 0, with linear probing. It grows in short steps. */
@final
export class IdTable {
  private bits: i32 = FIRST_BITS;
  private start: usize = __new(SLOT << FIRST_BITS, 0);
  private end: usize = this.start + (SLOT << FIRST_BITS);
  private count: i32 = 0;
  /** While it grows: how far the new slots are cleared, and the old slots that are still to move. */
  private cleared: usize = this.end;
  private old: usize = 0;
  private oldEnd: usize = 0;

  /** The slot at which the search for `id` starts. Two rounds of mixing leave no stride a pattern. */
  @inline home(id: u64): usize {
    const mixed = id * 0x9e3779b97f4a7c15;
    return this.start + usize(((mixed ^ (mixed >> 32)) * 0xd6e8feb86659fd93) >> (64 - this.bits)) * SLOT;
  }

  /** The address of the value of `id`. If the value is 0, the id is new and the caller must set it. */
  @inline claim(id: u64, home: usize): usize {
    let slot = home;
    while (load<u32>(slot) && load<u64>(slot, ID_AT) != id) {
      slot += SLOT;
      if (slot == this.end) slot = this.start;
    }
    if (!load<u32>(slot)) {
      store<u64>(slot, id, ID_AT);
      this.count++;
    }
    return slot;
  }

  /** Takes one step towards having room for `more` ids. Says if there is room now. */
  makeRoom(more: i32): bool {
    if (this.cleared < this.end) {
      const length = min(STEP, this.end - this.cleared);
      memory.fill(this.cleared, 0, length);
      this.cleared += length;
    } else if (this.old < this.oldEnd) {
      this.moveSome();
    } else if (this.count + more > 5 << (this.bits - 3)) {
      this.old = this.start;
      this.oldEnd = this.end;
      this.count = 0;
      this.bits += this.bits < SMALL_BITS ? 2 : 1;
      this.start = this.cleared = arenaTake(SLOT << this.bits);
      this.end = this.start + (SLOT << this.bits);
    } else {
      return true;
    }
    return false;
  }

  /** A slot comes from the top bits of a hash, so this walks both tables from start to end. */
  private moveSome(): void {
    const stop = this.old + min(STEP, this.oldEnd - this.old);
    for (let slot = this.old; slot < stop; slot += SLOT) {
      const id = load<u64>(slot, ID_AT);
      if (load<u32>(slot)) store<u32>(this.claim(id, this.home(id)), load<u32>(slot));
    }
    this.old = stop;
  }
}
