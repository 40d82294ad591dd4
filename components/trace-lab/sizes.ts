/** The memory sizes of a fault curve: two in each doubling, up to room for every page. */
export function curveSizes(pages: number, frames: number): number[] {
  const sizes = new Set([pages, Math.min(frames, pages)]);
  for (let size = 1; size < pages; size *= 2) {
    sizes.add(size);
    if (size > 1 && pages < 2 ** 14 && size * 1.5 < pages) sizes.add(size * 1.5);
  }
  return [...sizes].sort((a, b) => a - b);
}
