import { cropPicture, gap, nearestOn } from "../../model/geometry/crop-picture";
import {
  headingOf,
  type Picture,
  type PictureLine,
  type PictureWindow,
  type Xy,
} from "../../model/geometry/picture";
import { sizeOfStep } from "./placement";
import { extentOf, isWall, lengthOf, type Sketch } from "./sketch";

/** In metres from a window's centre to its side. */
const LEAST_REACH = 7;
const MOST_REACH = 45;
/** Nothing farther from the lead than this is shown. */
export const RANGE = 2 * MOST_REACH;
/** A window reaches this many stations, so that it shows how the passage runs. */
const STATIONS_SHOWN = 4;
/** The lead may be this share of the reach from the centre, which leaves room for its arrow. */
const MOST_OFF_CENTRE = 0.45;
/** A point nearer to the survey than this share of the reach shows no direction. */
const LEAST_OFFSET = 0.04;

/** How many of the small things are kept, those nearest to the lead first. More would not be legible. */
const MOST = { symbols: 16, labels: 8, stations: 12, detailPoints: 140 } as const;
const DETAIL = new Set<PictureLine["kind"]>(["rock", "other", "splay"]);

const LEAD: Xy = [0, 0];

function nearestFirst<Thing>(things: readonly Thing[], placeOf: (thing: Thing) => Xy): Thing[] {
  return things
    .map((thing) => ({ thing, away: sizeOfStep(placeOf(thing)) }))
    .sort((a, b) => a.away - b.away)
    .map(({ thing }) => thing);
}

function nearestPoint(lines: readonly (readonly Xy[])[]): Xy | undefined {
  let nearest: Xy | undefined;
  for (const line of lines)
    line.forEach((to, index) => {
      const point = nearestOn(line[index - 1] ?? to, to, LEAD);
      if (!nearest || sizeOfStep(point) < sizeOfStep(nearest)) nearest = point;
    });
  return nearest;
}

/** Leads lie at the edge of what is drawn, so the window is moved towards the cave. */
function windowOf({ lines, stations }: Sketch): PictureWindow {
  const walls = lines.filter(isWall).map(({ points }) => points);
  const outline = walls.length > 0 ? walls : lines.map(({ points }) => points);
  const toWall = sizeOfStep(nearestPoint(outline) ?? LEAD);
  const toStations = sizeOfStep(stations.slice(0, STATIONS_SHOWN).at(-1)?.at ?? LEAD);
  const drawn = outline.flat();
  const toFarthest = drawn.reduce((most, point) => Math.max(most, sizeOfStep(point)), 0);
  const wanted = Math.min(
    Math.max(3 * toWall, stations.length > 1 ? toStations : 2 * LEAST_REACH),
    toFarthest,
  );
  const reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, wanted));
  const { middle } = extentOf([LEAD, ...drawn.filter((point) => sizeOfStep(point) < 1.5 * reach)]);
  const within = (value: number): number =>
    Math.max(-MOST_OFF_CENTRE * reach, Math.min(MOST_OFF_CENTRE * reach, value));
  return { centre: [within(middle[0]), within(middle[1])], reach };
}

/** A question mark is drawn in or beyond the opening, so the lead lies that way from the surveyed line. */
function headingFrom({ lines, stations }: Sketch, reach: number): number | null {
  const legs = lines.filter(({ kind }) => kind === "faint-leg").map(({ points }) => points);
  const from = nearestPoint([...legs, ...stations.map(({ at }) => [at])]);
  return from && gap(from, LEAD) > LEAST_OFFSET * reach ? headingOf([-from[0], -from[1]]) : null;
}

/** Boulders and floor detail can be most of a drawing. The largest and nearest are kept. */
function withLessDetail(lines: readonly PictureLine[], reach: number): PictureLine[] {
  const worth = ({ points }: PictureLine): number =>
    lengthOf(points) / (reach + sizeOfStep(points[0] ?? LEAD));
  const details = lines
    .filter(({ kind }) => DETAIL.has(kind))
    .map((line) => ({ line, worth: worth(line) }))
    .sort((a, b) => b.worth - a.worth);
  const kept = lines.filter(({ kind }) => !DETAIL.has(kind));
  let room: number = MOST.detailPoints;
  for (const { line } of details) {
    room -= line.points.length;
    if (room < 0) break;
    kept.push(line);
  }
  return kept;
}

/** The picture of what is drawn around a lead at 0, 0. Null where no line is near. A null `heading` is worked out. */
export function framePicture(
  placed: Sketch,
  facts: Pick<Picture, "view" | "northUp" | "toScale" | "heading">,
): Picture | null {
  const hasWalls = placed.lines.some(isWall);
  const sketch: Sketch = {
    areas: placed.areas,
    // Splays are what the walls were traced from.
    lines: placed.lines.filter(({ kind }) => kind !== "splay" || !hasWalls),
    symbols: nearestFirst(placed.symbols, ({ at }) => at),
    labels: nearestFirst(placed.labels, ({ at }) => at),
    stations: nearestFirst(placed.stations, ({ at }) => at),
  };
  const window = windowOf(sketch);
  const heading = facts.heading ?? headingFrom(sketch, window.reach);
  const picture = cropPicture({ ...facts, heading, ...window, ...sketch });
  if (picture.lines.every(({ kind }) => kind === "faint-leg")) return null;
  return {
    ...picture,
    lines: withLessDetail(picture.lines, picture.reach),
    symbols: picture.symbols.slice(0, MOST.symbols),
    labels: picture.labels.slice(0, MOST.labels),
    stations: picture.stations.slice(0, MOST.stations),
  };
}
