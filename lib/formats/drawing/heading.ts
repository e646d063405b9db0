import { gap } from "../../model/geometry/crop-picture";
import { headingOf, type Xy } from "../../model/geometry/picture";
import { nearestPoint, sizeOfStep, stepBetween } from "./placement";
import { isWall, type Sketch } from "./sketch";

/** All are shares of the picture's reach. Wall ends that are closer than `TOUCHING` leave no opening. */
const TOUCHING = 0.01;
/** A wall's direction is taken over this much of its end. */
const END_OF_WALL = 0.08;
/** The nearer side of a lead's opening is within this, and the other side within twice as much. */
const FARTHEST_OPENING = 0.4;
/** A point nearer than this to the surveyed line shows no direction from it. */
const LEAST_OFFSET = 0.04;

const LEAD: Xy = [0, 0];
const MOST_ENDS = 40;

function unit(step: Xy): Xy {
  const size = sizeOfStep(step) || 1;
  return [step[0] / size, step[1] / size];
}

function agree(a: Xy, b: Xy): boolean {
  return a[0] * b[0] + a[1] * b[1] > 0;
}

/** The ends of walls near the lead that no other wall goes on from, nearest first, each with the way that it runs out. */
function looseEnds({ lines }: Sketch, reach: number): { at: Xy; way: Xy }[] {
  const ends = lines
    .filter(isWall)
    .flatMap(({ points }) => [points, points.toReversed()])
    .flatMap((points) => {
      const [at] = points;
      if (!at || sizeOfStep(at) > 2 * FARTHEST_OPENING * reach) return [];
      const behind = points.find((point) => gap(point, at) > END_OF_WALL * reach) ?? points.at(-1) ?? at;
      return { at, way: unit(stepBetween(behind, at)) };
    })
    .sort((a, b) => sizeOfStep(a.at) - sizeOfStep(b.at))
    .slice(0, MOST_ENDS);
  return ends.filter(
    (end) => !ends.some((other) => other !== end && gap(other.at, end.at) < TOUCHING * reach),
  );
}

/** Two walls that run out side by side, towards the lead, are the mouth of the passage that it stands for. */
function outOfOpening(sketch: Sketch, reach: number): Xy | null {
  const [one, other] = looseEnds(sketch, reach);
  if (!one || sizeOfStep(one.at) > FARTHEST_OPENING * reach) return null;
  if (!other || !agree(one.way, other.way)) return null;
  const way: Xy = [one.way[0] + other.way[0], one.way[1] + other.way[1]];
  const mouth: Xy = [(one.at[0] + other.at[0]) / 2, (one.at[1] + other.at[1]) / 2];
  const isInMouth = sizeOfStep(mouth) < gap(one.at, other.at) / 2;
  return isInMouth || agree(way, stepBetween(mouth, LEAD)) ? way : null;
}

function awayFromSurvey({ lines, stations }: Sketch, reach: number): Xy | null {
  const legs = lines.filter(({ kind }) => kind === "faint-leg").map(({ points }) => points);
  const from = nearestPoint([...legs, ...stations.map(({ at }) => [at])]);
  return from && sizeOfStep(from) > LEAST_OFFSET * reach ? stepBetween(from, LEAD) : null;
}

/** Which way a lead at 0, 0 lies, as far as the drawing shows. */
export function headingIn(sketch: Sketch, reach: number): number | null {
  const way = outOfOpening(sketch, reach) ?? awayFromSurvey(sketch, reach);
  return way && headingOf(way);
}
