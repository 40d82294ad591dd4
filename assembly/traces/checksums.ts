// The checksums of gzip and zstd. The decoders check neither, so a damaged archive would pass for a trace.

import { Flat } from '../structures/flat';

export abstract class Checksum {
  abstract add(start: usize, end: usize): void;
  /** The sum of all that was added. The next sum starts afresh. */
  abstract finish(): u32;
}

/** RFC 1952, eight bytes a step. */
export class Crc32 extends Checksum {
  /** At 256 k + b: the effect of byte b when k bytes follow it. */
  private table: Flat<u32> = new Flat<u32>(8 * 256);
  private crc: u32 = ~0;

  constructor() {
    super();
    for (let i = 0; i < 8 * 256; i++) {
      let crc: u32 = i < 256 ? i : this.table[i - 256];
      for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? 0xedb88320 : 0);
      this.table[i] = crc;
    }
  }

  add(at: usize, end: usize): void {
    let crc = this.crc;
    for (; at + 8 <= end; at += 8)
      crc = this.four(load<u32>(at) ^ crc, 1024) ^ this.four(load<u32>(at, 4), 0);
    for (; at < end; at++) crc = (crc >> 8) ^ this.table[(crc ^ load<u8>(at)) & 255];
    this.crc = crc;
  }

  finish(): u32 {
    const sum = ~this.crc;
    this.crc = ~0;
    return sum;
  }

  @inline private four(bytes: u32, base: i32): u32 {
    const table = this.table;
    const early = table[base + 768 + (bytes & 255)] ^ table[base + 512 + ((bytes >> 8) & 255)];
    return early ^ table[base + 256 + ((bytes >> 16) & 255)] ^ table[base + (bytes >> 24)];
  }
}

const PRIME_1: u64 = 0x9e3779b185ebca87;
const PRIME_2: u64 = 0xc2b2ae3d27d4eb4f;
const PRIME_3: u64 = 0x165667b19e3779f9;
const PRIME_4: u64 = 0x85ebca77c2b2ae63;
const PRIME_5: u64 = 0x27d4eb2f165667c5;
const STRIPE: usize = 32;

function round(lane: u64, input: u64): u64 {
  return rotl<u64>(lane + input * PRIME_2, 31) * PRIME_1;
}

/** The low half of XXH64 with seed 0, as RFC 8878 uses it. */
export class Xxh64 extends Checksum {
  private lanes: Flat<u64> = new Flat<u64>(4);
  /** The bytes of a stripe that is not yet whole. */
  private stripe: usize = arenaTake(STRIPE);
  private length: u64 = 0;

  constructor() {
    super();
    this.reset();
  }

  add(at: usize, end: usize): void {
    const lanes = this.lanes;
    while (at < end) {
      const held = usize(this.length) % STRIPE;
      const count = min(STRIPE - held, end - at);
      if (count < STRIPE) memory.copy(this.stripe + held, at, count);
      if (held + count == STRIPE) {
        const from = held ? this.stripe : at;
        for (let i = 0; i < 4; i++) lanes[i] = inline.always(round(lanes[i], load<u64>(from + 8 * i)));
      }
      this.length += count;
      at += count;
    }
  }

  finish(): u32 {
    const lanes = this.lanes;
    let hash = PRIME_5;
    if (this.length >= STRIPE) {
      hash =
        rotl<u64>(lanes[0], 1) + rotl<u64>(lanes[1], 7) + rotl<u64>(lanes[2], 12) + rotl<u64>(lanes[3], 18);
      for (let i = 0; i < 4; i++) hash = (hash ^ round(0, lanes[i])) * PRIME_1 + PRIME_4;
    }
    hash += this.length;
    let at = this.stripe;
    const end = at + (usize(this.length) % STRIPE);
    for (; at + 8 <= end; at += 8) hash = rotl<u64>(hash ^ round(0, load<u64>(at)), 27) * PRIME_1 + PRIME_4;
    for (; at + 4 <= end; at += 4)
      hash = rotl<u64>(hash ^ (u64(load<u32>(at)) * PRIME_1), 23) * PRIME_2 + PRIME_3;
    for (; at < end; at++) hash = rotl<u64>(hash ^ (u64(load<u8>(at)) * PRIME_5), 11) * PRIME_1;
    hash = (hash ^ (hash >> 33)) * PRIME_2;
    hash = (hash ^ (hash >> 29)) * PRIME_3;
    this.reset();
    return u32(hash ^ (hash >> 32));
  }

  private reset(): void {
    this.lanes[0] = PRIME_1 + PRIME_2;
    this.lanes[1] = PRIME_2;
    this.lanes[2] = 0;
    this.lanes[3] = 0 - PRIME_1;
    this.length = 0;
  }
}
