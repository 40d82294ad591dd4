// The benchmark's trace. It is made here, apart from the package, so that every contender gets the same one.

export const PAGES = 1_000_000;
export const REFERENCES = 10_000_000;
export const FRAMES = 100_000;

/** Marsaglia's xorshift128, from 0 up to 1. */
function seeded() {
  let [x, y, z, w] = [123456789, 362436069, 521288629, 88675123];
  return () => {
    const t = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w ^= (w >>> 19) ^ t ^ (t >>> 8);
    return (w >>> 0) / 2 ** 32;
  };
}

/** Zipf(1.0) ids from 1 to `PAGES`. A shuffle keeps popular pages from being neighbours. */
export function zipfIds(length = REFERENCES) {
  const random = seeded();
  const idOfRank = Int32Array.from({ length: PAGES }, (_, rank) => rank + 1);
  const sums = new Float64Array(PAGES);
  for (let rank = 0; rank < PAGES; rank++) {
    sums[rank] = (sums[rank - 1] ?? 0) + 1 / (rank + 1);
    const other = Math.floor(random() * (rank + 1));
    [idOfRank[rank], idOfRank[other]] = [idOfRank[other], idOfRank[rank]];
  }
  return new Int32Array(length).map(() => {
    const target = random() * sums[PAGES - 1];
    let low = 0;
    for (let high = PAGES - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (sums[middle] > target) high = middle;
      else low = middle + 1;
    }
    return idOfRank[low];
  });
}

/** Ids all over 64 bits, as hashed keys are. Each step can be undone, so no two ids meet. */
export function scattered(id) {
  const mixed = BigInt.asUintN(64, BigInt(id) * 0xff51afd7ed558ccdn);
  return mixed ^ (mixed >> 33n);
}

/** `spread` maps an id to the one that is written. */
export function asOracleGeneral(ids, spread = BigInt) {
  const view = new DataView(new ArrayBuffer(24 * ids.length));
  const next = new Int32Array(PAGES + 1).fill(-1);
  const written = BigUint64Array.from(next, (_, id) => spread(id));
  for (let i = ids.length - 1; i >= 0; i--) {
    view.setUint32(24 * i, i >> 10, true);
    view.setBigUint64(24 * i + 4, written[ids[i]], true);
    view.setUint32(24 * i + 12, 1, true);
    view.setBigInt64(24 * i + 16, BigInt(next[ids[i]]), true);
    next[ids[i]] = i + 1;
  }
  return new Uint8Array(view.buffer);
}

export function asText(ids) {
  return new TextEncoder().encode(`${ids.join('\n')}\n`);
}
