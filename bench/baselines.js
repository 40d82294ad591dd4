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
