import type { Xy } from "../../model/geometry/picture";
import { ringsOf } from "./outline";

/** Each edge of one shape is compared with each of the other. */
const MOST_COMPARISONS = 1_000_000;

type Edge = readonly [Xy, Xy];

function edgesOf(ring: readonly Xy[]): Edge[] {
  return ring.map((from, index) => [from, ring[(index + 1) % ring.length] ?? from]);
}

function isInside([x, y]: Xy, edges: readonly Edge[]): boolean {
  let inside = false;
  for (const [a, b] of edges)
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  return inside;
}

/** How far along the first edge the second crosses it, from 0 to 1; NaN where it does not. */
function crossing(first: Edge, second: Edge): number {
  const side = (point: Xy, line: Edge): number =>
    (line[1][0] - line[0][0]) * (point[1] - line[0][1]) - (line[1][1] - line[0][1]) * (point[0] - line[0][0]);
  const before = side(first[0], second);
  const after = side(first[1], second);
  const doCross = before > 0 !== after > 0 && side(second[0], first) > 0 !== side(second[1], first) > 0;
  return doCross ? before / (before - after) : NaN;
}

/** The runs of a ring that are inside a shape. */
function runsInside(ring: readonly Xy[], shape: readonly Edge[]): Xy[][] {
  const [start] = ring;
  let run: Xy[] | null = start && isInside(start, shape) ? [start] : null;
  const runs = run ? [run] : [];
  for (const edge of edgesOf(ring)) {
    const [from, to] = edge;
    const shares: number[] = [];
    for (const other of shape) {
      const share = crossing(edge, other);
      if (!Number.isNaN(share)) shares.push(share);
    }
    for (const share of shares.sort((a, b) => a - b)) {
      const point: Xy = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
      run?.push(point);
      run = run ? null : [point];
      if (run) runs.push(run);
    }
    run?.push(to);
  }
  return runs;
}

/** The part of an area that is inside an outline. Where there is no outline, or too much to compare, it is left whole. */
export function overlapOf(area: Xy[][], outline: Xy[][]): Xy[][] {
  const [ofArea, ofOutline] = [area.flatMap(edgesOf), outline.flatMap(edgesOf)];
  if (ofOutline.length === 0 || ofArea.length * ofOutline.length > MOST_COMPARISONS) return area;
  const runs = [
    ...area.flatMap((ring) => runsInside(ring, ofOutline)),
    ...outline.flatMap((ring) => runsInside(ring, ofArea)),
  ];
  return ringsOf(runs).map(({ points }) => points);
}
