import { type Bounds, distance, type Point } from "./scale";

const DIRECTIONS = 16;

export interface LabelRoom {
  /** Where a label's centre may be. */
  within: Bounds;
  radius: number;
  /** Points that a label should not cover if it can help it. */
  keepClear: readonly Point[];
}

function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  const side = (p: Point, q: Point, r: Point): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Gives each thing a round label close to it, which covers neither another label nor any of the things. */
export function placeLabels<Thing extends { at: Point }>(
  things: readonly Thing[],
  { within, radius, keepClear }: LabelRoom,
): (Thing & { label: Point })[] {
  const placed: (Thing & { label: Point })[] = [];
  const isFree = (spot: Point): boolean =>
    spot.x >= within.left &&
    spot.x <= within.right &&
    spot.y >= within.top &&
    spot.y <= within.bottom &&
    placed.every(({ label }) => distance(label, spot) > 2.2 * radius) &&
    things.every(({ at }) => distance(at, spot) > 1.6 * radius);
  const farthest = Math.hypot(within.right - within.left, within.bottom - within.top);

  for (const thing of things) {
    const { at } = thing;
    let best = { label: at, cost: Infinity };
    for (let reach = 2.2 * radius; reach < Math.min(best.cost, farthest); reach += radius) {
      for (let step = 0; step < DIRECTIONS; step++) {
        const angle = (2 * Math.PI * step) / DIRECTIONS;
        const label = { x: at.x + reach * Math.sin(angle), y: at.y - reach * Math.cos(angle) };
        if (!isFree(label)) continue;
        const covered = keepClear.filter((point) => distance(point, label) < 1.4 * radius).length;
        const crossed = placed.filter((other) => crosses(at, label, other.at, other.label)).length;
        const cost = reach + radius * (Math.min(covered, 4) + 2 * crossed);
        if (cost < best.cost) best = { label, cost };
      }
    }
    placed.push({ ...thing, label: best.label });
  }
  return placed;
}
