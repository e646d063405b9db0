import { gap, nearestOn } from "../../model/geometry/crop-picture";
import { headingOf, stepAlong, type Xy } from "../../model/geometry/picture";
import { extentOf, type Sketch } from "./sketch";

/** How a sheet lies in a picture: it is turned and scaled about its point `from`, which lands on `to`. */
export interface Placement {
  turn: Turn;
  from: Xy;
  to: Xy;
}

/** A scaling and a rotation, as where it takes a step of 1 to the right. */
export type Turn = Xy;

/** One step, as it is on a sheet and as it should be in the picture. */
export interface Step {
  drawn: Xy;
  real: Xy;
}

const MOST_STEPS_COMPARED = 40;
/** Unless half of the steps ask for a turn within this share of the best, the sheet does not match its survey. */
const MOST_DISAGREEMENT = 0.35;
const ORIGIN: Xy = [0, 0];

/** A line is looked at for each lead of its sheet. */
const extents = new WeakMap<readonly Xy[], ReturnType<typeof extentOf>>();

export function stepBetween(from: Xy, to: Xy): Xy {
  return [to[0] - from[0], to[1] - from[1]];
}

export function sizeOfStep(step: Xy): number {
  return gap(ORIGIN, step);
}

/** The point of the lines that is nearest to the lead. */
export function nearestPoint(lines: readonly (readonly Xy[])[]): Xy | undefined {
  let nearest: Xy | undefined;
  for (const line of lines)
    line.forEach((to, index) => {
      const point = nearestOn(line[index - 1] ?? to, to, ORIGIN);
      if (!nearest || sizeOfStep(point) < sizeOfStep(nearest)) nearest = point;
    });
  return nearest;
}

function turned([x, y]: Xy, [cos, sin]: Turn): Xy {
  return [x * cos - y * sin, x * sin + y * cos];
}

/** Of the turns that the longer steps ask for, the one nearest to all the others: one misnamed station then does no harm. */
export function fitTurn(steps: readonly Step[], tolerance = MOST_DISAGREEMENT): Turn | null {
  const usable = steps
    .filter(({ drawn, real }) => sizeOfStep(drawn) > 0 && sizeOfStep(real) > 0)
    .sort((a, b) => sizeOfStep(b.drawn) - sizeOfStep(a.drawn));
  const turns = usable
    .slice(0, Math.min(MOST_STEPS_COMPARED, Math.max(5, usable.length / 2)))
    .map(({ drawn: [x, y], real }) => turned(real, [x / (x * x + y * y), -y / (x * x + y * y)]));
  const miss = (turn: Turn): number => turns.reduce((sum, other) => sum + gap(turn, other), 0);
  const [best] = turns.map((turn) => ({ turn, miss: miss(turn) })).sort((a, b) => a.miss - b.miss);
  if (!best) return null;
  const agreeing = turns.filter((turn) => gap(turn, best.turn) <= tolerance * sizeOfStep(best.turn));
  return 2 * agreeing.length >= turns.length ? best.turn : null;
}

export function placePoint(point: Xy, { turn, from, to }: Placement): Xy {
  const [x, y] = turned(stepBetween(from, point), turn);
  return [to[0] + x, to[1] + y];
}

export function placeHeading(heading: number, { turn }: Placement): number {
  return headingOf(turned(stepAlong(heading), turn));
}

/** What may come within `range` of the lead, in the picture's units. */
export function placeSketch(sketch: Sketch, placement: Placement, range: number): Sketch {
  const place = (point: Xy): Xy => placePoint(point, placement);
  const scale = sizeOfStep(placement.turn);
  const isNear = (points: readonly Xy[]): boolean => {
    const extent = extents.get(points) ?? extentOf(points);
    extents.set(points, extent);
    const { middle, radius } = extent;
    return sizeOfStep(place(middle)) - radius * scale < range;
  };
  const near = <Thing extends { at: Xy }>(things: Thing[]): Thing[] =>
    things.filter(({ at }) => sizeOfStep(place(at)) < range).map((each) => ({ ...each, at: place(each.at) }));
  return {
    areas: sketch.areas.map(({ kind, rings }) => ({
      kind,
      rings: rings.filter(isNear).map((ring) => ring.map(place)),
    })),
    lines: sketch.lines
      .filter(({ points }) => isNear(points))
      .map(({ kind, points }) => ({ kind, points: points.map(place) })),
    symbols: near(sketch.symbols).map((symbol) =>
      symbol.heading === undefined ? symbol : { ...symbol, heading: placeHeading(symbol.heading, placement) },
    ),
    labels: near(sketch.labels),
    stations: near(sketch.stations),
  };
}
