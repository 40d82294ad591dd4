// Finds each line a place for its name: close to it, clear of everything else, and where it is
// easiest to tell from its neighbours.

export type Point = readonly [x: number, y: number];

export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Label {
  readonly centre: Point;
  /** From the line to the label, where nearness alone would not say which line is meant. */
  readonly leader?: readonly [Point, Point];
  readonly box: Rect;
}

const HEIGHT = 20;
const SPACING = 6;
const GAPS = [5, 18, 36, 56];
const DIRECTIONS: readonly Point[] = [
  [0.7, -0.7],
  [-0.7, 0.7],
  [0, -1],
  [0, 1],
  [-0.7, -0.7],
  [0.7, 0.7],
];

/** A fair guess at the width of chart text, in the chart's units. */
export function textWidth(text: string): number {
  return 8.2 * text.length + 6;
}

export function boxAround([x, y]: Point, width: number, height: number = HEIGHT): Rect {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

/** Points along a line, about `SPACING` apart, and never more than a few hundred. */
function sampled(line: readonly Point[]): Point[] {
  const points = line.slice(0, 1);
  for (const [x, y] of line) {
    const [x0, y0] = points[points.length - 1];
    const count = Math.floor(Math.hypot(x - x0, y - y0) / SPACING);
    for (let i = 1; i <= count; i++) points.push([x0 + ((x - x0) * i) / count, y0 + ((y - y0) * i) / count]);
  }
  const stride = Math.ceil(points.length / 300);
  return points.filter((_, index) => index % stride === 0);
}

const covers = (box: Rect, [x, y]: Point): boolean =>
  x > box.left - 2 && x < box.right + 2 && y > box.top - 2 && y < box.bottom + 2;
const overlap = (a: Rect, b: Rect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const inside = (a: Rect, b: Rect): boolean =>
  a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

function candidate(anchor: Point, [dx, dy]: Point, gap: number, width: number, crowded: boolean): Label {
  const tip: Point = [anchor[0] + dx * gap, anchor[1] + dy * gap];
  const centre: Point = [tip[0] + (Math.sign(dx) * width) / 2, tip[1] + (Math.sign(dy) * HEIGHT) / 2];
  return {
    centre,
    box: boxAround(centre, width),
    leader: crowded || gap > GAPS[0] ? [anchor, tip] : undefined,
  };
}

export function placeLabels(
  lines: readonly { readonly label: string; readonly points: readonly Point[] }[],
  plot: Rect,
  obstacles: readonly Rect[],
): (Label | undefined)[] {
  const samples = lines.map(({ points }) => sampled(points));
  const ink = samples.flat();
  const taken = [...obstacles];
  return lines.map(({ label }, index) => {
    const others = samples.filter((_, other) => other !== index).flat();
    const own = samples[index];
    let [best, least]: [Label | undefined, number] = [undefined, Infinity];
    for (let i = 0; label && i < own.length; i += Math.ceil(own.length / 24)) {
      const anchor = own[i];
      const room = others.reduce(
        (most, [x, y]) => Math.min(most, Math.hypot(x - anchor[0], y - anchor[1])),
        30,
      );
      const base = 3 * (30 - room) + 10 * Math.abs(i / own.length - 0.65);
      for (const gap of GAPS) {
        for (const direction of DIRECTIONS) {
          let cost = base + gap / 2 + (room < 10 && gap === GAPS[0] ? 20 : 0);
          if (cost >= least) continue;
          const next = candidate(anchor, direction, gap, textWidth(label), room < 10);
          const path = next.leader ? sampled(next.leader) : [];
          if (!inside(next.box, plot)) cost += 2000;
          cost +=
            1000 *
            taken.filter((box) => overlap(box, next.box) || path.some((point) => covers(box, point))).length;
          cost += 60 * ink.filter((point) => covers(next.box, point)).length;
          cost +=
            12 *
            path.slice(1).filter((point) => others.some((other) => covers(boxAround(point, 4, 4), other)))
              .length;
          // Without a leader, a name belongs to the line that is nearest.
          if (
            !next.leader &&
            others.some((point) => covers(boxAround(next.centre, textWidth(label), HEIGHT + 14), point))
          )
            cost += 25;
          if (cost < least) [best, least] = [next, cost];
        }
      }
    }
    if (best) taken.push(best.box);
    if (best?.leader) ink.push(...sampled(best.leader));
    return best;
  });
}
