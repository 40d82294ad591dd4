// The allocator behind `new`. Objects are laid end to end, and a job gives back all that it took
// at once: `const mark = arenaMark(); …; arenaRelease(mark)`. Whatever this file exports is global.

import { OBJECT, TOTAL_OVERHEAD } from 'rt/common';

/** Supplied by the host. It throws, so it never returns. */
declare function outOfMemory(): void;

const WASM_PAGE_BITS = 16;
const ADDRESS_SPACE: u64 = 0xffff0000;

/** The first free byte. Zero until the first allocation. */
let top: usize = 0;

function moveTop(end: u64): void {
  if (end > ADDRESS_SPACE) outOfMemory();
  const missing = i32(end >> WASM_PAGE_BITS) + 1 - memory.size();
  // Growing by an eighth keeps the calls few, and wastes less than doubling would.
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 3)) < 0 && memory.grow(missing) < 0) {
    outOfMemory();
  }
  top = usize(end);
}

export function arenaMark(): usize {
  return max(top, __heap_base);
}

export function arenaRelease(mark: usize): void {
  top = mark;
}

/** Resizes the newest object where it stands. The bytes that it gains hold anything. */
export function arenaResizeLast(object: usize, size: usize): void {
  moveTop(u64(object) + size);
  changetype<OBJECT>(object - TOTAL_OVERHEAD).rtSize = u32(size);
}

/** A new object whose bytes hold anything. */
export function arenaTake(size: usize): usize {
  const object = (arenaMark() + TOTAL_OVERHEAD + 15) & ~15;
  arenaResizeLast(object, size);
  return object;
}

export function __new(size: usize, id: u32): usize {
  const object = arenaTake(size);
  memory.fill(object, 0, size);
  changetype<OBJECT>(object - TOTAL_OVERHEAD).rtId = id;
  return object;
}

/** The compiler tells a collector of each pointer that it stores. There is none to tell. */
export function __link(_parent: usize, _child: usize, _several: bool): void {
  return;
}

/** An object's size in bytes. */
export function arenaSizeOf(object: usize): usize {
  return changetype<OBJECT>(object - TOTAL_OVERHEAD).rtSize;
}
