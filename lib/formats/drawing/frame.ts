import { cropPicture } from "../../model/geometry/crop-picture";
import { type Picture, type PictureLine, type PictureWindow, type Xy } from "../../model/geometry/picture";
import { headingIn } from "./heading";
import { nearestPoint, sizeOfStep } from "./placement";
import { extentOf, isWall, lengthOf, sizeOf, type Sketch } from "./sketch";

/** In metres from a window's centre to its side. */
const LEAST_REACH = 3.5;
const USUAL_REACH = 7;
const MOST_REACH = 45;
/** Nothing farther from the lead than this is shown. */
export const RANGE = 2 * MOST_REACH;
/** A window reaches this many stations, so that it shows how the passage runs. */
const STATIONS_SHOWN = 4;
/** It is less than the usual size only where it would hold more stations than this. */
const STATIONS_IN_CROWD = 12;
/** The lead may be this share of the reach from the centre, which leaves room for its arrow. */
const MOST_OFF_CENTRE = 0.55;

/** How many of the small things are kept, those nearest to the lead first. More would not be legible. */
const MOST = { symbols: 16, labels: 8, stations: 12, detailPoints: 110 } as const;
/** A picture with more is a scribble, and is not worth sending to a phone. */
const MOST_POINTS = 5000;
const DETAIL = new Set<PictureLine["kind"]>(["rock", "other", "splay"]);

const LEAD: Xy = [0, 0];

function nearestFirst<Thing>(things: readonly Thing[], placeOf: (thing: Thing) => Xy): Thing[] {
  return things
    .map((thing) => ({ thing, away: sizeOfStep(placeOf(thing)) }))
    .sort((a, b) => a.away - b.away)
    .map(({ thing }) => thing);
}

/** Sheets that join both draw the station where they do. */
function onceEach(stations: Sketch["stations"]): Sketch["stations"] {
  const byPlace = stations.map(
    (station) => [station.at.map((metres) => Math.round(metres * 4)).join(), station] as const,
  );
  return [...new Map(byPlace.reverse()).values()].reverse();
}

/** Leads lie at the edge of what is drawn, so the window is moved towards the cave. */
function windowOf({ lines, stations }: Sketch): PictureWindow {
  const walls = lines.filter(isWall).map(({ points }) => points);
  const outline = walls.length > 0 ? walls : lines.map(({ points }) => points);
  const toWall = sizeOfStep(nearestPoint(outline) ?? LEAD);
  const toStations = sizeOfStep(stations.slice(0, STATIONS_SHOWN).at(-1)?.at ?? LEAD);
  const crowding = stations[STATIONS_IN_CROWD];
  const toCrowd = crowding ? sizeOfStep(crowding.at) : Infinity;
  const drawn = outline.flat();
  const toFarthest = drawn.reduce((most, point) => Math.max(most, sizeOfStep(point)), 0);
  const wanted = Math.min(
    Math.max(3 * toWall, Math.min(USUAL_REACH, toCrowd), stations.length > 1 ? toStations : 2 * USUAL_REACH),
    toFarthest,
  );
  const bounded = (reach: number): number => Math.max(LEAST_REACH, Math.min(MOST_REACH, reach));
  const { middle, radius } = extentOf([
    LEAD,
    ...drawn.filter((point) => sizeOfStep(point) < 1.5 * bounded(wanted)),
  ]);
  // A drawing that would leave the window half empty is shown larger.
  const reach = bounded(Math.min(wanted, 1.35 * radius));
  const within = (value: number): number =>
    Math.max(-MOST_OFF_CENTRE * reach, Math.min(MOST_OFF_CENTRE * reach, value));
  return { centre: [within(middle[0]), within(middle[1])], reach };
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
    stations: nearestFirst(onceEach(placed.stations), ({ at }) => at),
  };
  const window = windowOf(sketch);
  const heading = facts.heading ?? headingIn(sketch, window.reach);
  const picture = cropPicture({ ...facts, heading, ...window, ...sketch });
  if (picture.lines.every(({ kind }) => kind === "faint-leg")) return null;
  const framed = {
    ...picture,
    lines: withLessDetail(picture.lines, picture.reach),
    symbols: picture.symbols.slice(0, MOST.symbols),
    labels: picture.labels.slice(0, MOST.labels),
    stations: picture.stations.slice(0, MOST.stations),
  };
  return sizeOf(framed) > MOST_POINTS ? null : framed;
}
