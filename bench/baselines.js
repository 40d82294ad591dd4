import { LRUMap } from 'mnemonist';

/** LRU's faults, by mnemonist. */
export function lruMap(ids, frames) {
  const cache = new LRUMap(frames);
  let faults = 0;
  for (let i = 0; i < ids.length; i++) {
    if (cache.get(ids[i]) !== undefined) continue;
    cache.set(ids[i], true);
    faults++;
  }
  return faults;
}

/** LRU's faults, by the usual linked list in typed arrays. Like a replay, it is given ids up to `pages`. */
export function linkedLru(ids, pages, frames) {
  // Frames count from 1. Number 0 closes the ring: after it comes the oldest, and before it the newest.
  const frameOf = new Int32Array(pages + 1);
  const pageIn = new Int32Array(frames + 1);
  const before = new Int32Array(frames + 1);
  const after = new Int32Array(frames + 1);
  let faults = 0;
  for (let i = 0; i < ids.length; i++) {
    const page = ids[i];
    let frame = frameOf[page];
    const isFault = frame === 0;
    if (isFault) frame = ++faults <= frames ? faults : after[0];
    if (pageIn[frame]) {
      after[before[frame]] = after[frame];
      before[after[frame]] = before[frame];
    }
    if (isFault) {
      frameOf[pageIn[frame]] = 0;
      frameOf[page] = frame;
      pageIn[frame] = page;
    }
    before[frame] = before[0];
    after[frame] = 0;
    after[before[0]] = frame;
    before[0] = frame;
  }
  return faults;
}

/** The ids numbered from 1 in the order of their first references, as reading a trace leaves them. */
export function interned(ids) {
  const numbers = new Map();
  return ids.map((id) => numbers.get(id) ?? numbers.set(id, numbers.size + 1).size);
}
