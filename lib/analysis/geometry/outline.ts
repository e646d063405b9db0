import { headingOf, type Xy } from "../../model/geometry/picture";

/** A station on the page, and the walls that were measured from it. */
export interface Measured {
  at: Xy;
  walls: Xy[];
}

/** The room around a station is outlined by its farthest wall in each of this many directions. */
const SECTORS = 12;
/** In metres. A wall this close to a station is the roof or floor seen from above, or the wall that it is on. */
const AT_THE_STATION = 0.3;

function stepTo([x, y]: Xy, [fromX, fromY]: Xy): Xy {
  return [x - fromX, y - fromY];
}

function cross([ax, ay]: Xy, [bx, by]: Xy): number {
  return ax * by - ay * bx;
}

function convexHull(points: readonly Xy[]): Xy[] {
  const half = (sorted: Xy[]): Xy[] => {
    const chain: Xy[] = [];
    const turnsLeft = (next: Xy): boolean =>
      cross(stepTo(chain.at(-1)!, chain.at(-2)!), stepTo(next, chain.at(-1)!)) > 0;
    for (const point of sorted) {
      while (chain.length >= 2 && !turnsLeft(point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The passage along a leg. Only walls beside it count: a splay along the passage would cut the next corner. */
export function outlineOfLeg(from: Measured, to: Measured): Xy[] {
  const leg = stepTo(to.at, from.at);
  const beside = ({ at, walls }: Measured): Xy[] =>
    walls.filter((wall) => {
      const step = stepTo(wall, at);
      return Math.abs(cross(leg, step)) >= Math.abs(leg[0] * step[0] + leg[1] * step[1]);
    });
  return convexHull([from.at, to.at, ...beside(from), ...beside(to)]);
}

/** The room that splays show around a station. */
export function outlineOfStation({ at, walls }: Measured): Xy[] {
  const farthest: (Xy | undefined)[] = Array.from({ length: SECTORS });
  const away = (wall: Xy | undefined): number => (wall ? Math.hypot(...stepTo(wall, at)) : AT_THE_STATION);
  for (const wall of walls) {
    const sector = Math.floor((headingOf(stepTo(wall, at)) * SECTORS) / 360);
    if (away(wall) > away(farthest[sector])) farthest[sector] = wall;
  }
  const corners = farthest.filter((wall) => wall !== undefined);
  // Across half a turn with no splay, the station is itself at the wall.
  return corners.flatMap((corner, index) => {
    const next = corners[(index + 1) % corners.length]!;
    return cross(stepTo(corner, at), stepTo(next, at)) > 0 ? [corner, at] : [corner];
  });
}
