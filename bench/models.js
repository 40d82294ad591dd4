// Plain models that check the benchmark's fault counts. They are not timed.

import { MaxHeap } from 'mnemonist';
import { PAGES } from './zipf.js';

function ring(ids, frames, secondChance) {
  const [held, used] = [new Uint8Array(PAGES + 1), new Uint8Array(PAGES + 1)];
  const slots = new Int32Array(frames);
  let [faults, hand] = [0, 0];
  for (const id of ids) {
    used[id] = 1;
    if (held[id]) continue;
    for (; secondChance && used[slots[hand]]; hand = (hand + 1) % frames) used[slots[hand]] = 0;
    held[slots[hand]] = 0;
    held[(slots[hand] = id)] = 1;
    hand = (hand + 1) % frames;
    faults++;
  }
  return faults;
}

/** A reference hits if memory kept its page for it, so it is enough to track next uses. */
function opt(ids, frames) {
  const next = new Int32Array(ids.length);
  const upcoming = new Int32Array(PAGES + 1).fill(ids.length);
  for (let i = ids.length - 1; i >= 0; i--) {
    next[i] = upcoming[ids[i]];
    upcoming[ids[i]] = i;
  }
  const kept = new Uint8Array(ids.length + 1);
  const heap = new MaxHeap();
  let faults = 0;
  for (let i = 0; i < ids.length; i++) {
    if (!kept[i] && ++faults > frames) kept[heap.pop()] = 0;
    kept[next[i]] = 1;
    heap.push(next[i]);
  }
  return faults;
}

export const MODELS = {
  fifo: (ids, frames) => ring(ids, frames, false),
  clock: (ids, frames) => ring(ids, frames, true),
  opt,
};
