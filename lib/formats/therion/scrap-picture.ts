import type { Picture, Xy } from "../../model/geometry/picture";
import { framePicture, RANGE } from "../drawing/frame";
import {
  fitTurn,
  placeHeading,
  type Placement,
  placePoint,
  placeSketch,
  sizeOfStep,
  stepBetween,
  type Turn,
} from "../drawing/placement";
import { joinSketches } from "../drawing/sketch";
import type { IndexedScrap, ScrapIndex } from "./scrap-index";
import type { Sheet } from "./scrap-sheet";

const MOST_SCRAPS_IN_PICTURE = 6;
/** A scrap that joins farther from the lead than this many metres, and is still in view, is on another level. */
const FARTHEST_JOIN = 25;

/** Where a lead is in a scrap, as typed. */
export interface Spot {
  x: number;
  y: number;
  orientation?: number;
}

/** Null for a scrap that cannot be drawn. */
export type OpenSheet = (scrap: IndexedScrap) => Sheet | null;

interface Laid {
  scrap: IndexedScrap;
  sheet: Sheet;
  placement: Placement;
}

/** Null where nothing shows how the two lie to each other. */
function turnBeside(laid: Laid, scrap: IndexedScrap, sheet: Sheet, main: Sheet): Turn | null {
  const isCalibrated = ({ view, northUp, toScale }: Sheet): boolean => (view === "plan" ? northUp : toScale);
  if (isCalibrated(main) && isCalibrated(sheet)) return sheet.turn;
  const shared = [...sheet.nodes].flatMap(([node, own]) => {
    const theirs = laid.sheet.nodes.get(node);
    return theirs ? { own, theirs } : [];
  });
  const [first] = shared;
  if (!first) return null;
  const isOneSheet =
    scrap.parsed === laid.scrap.parsed && sizeOfStep(stepBetween(first.own, first.theirs)) < 1;
  if (isOneSheet) return laid.placement.turn;
  const place = (point: Xy): Xy => placePoint(point, laid.placement);
  const steps = shared.map(({ own, theirs }) => ({
    drawn: stepBetween(first.own, own),
    real: stepBetween(place(first.theirs), place(theirs)),
  }));
  return sheet.view === "plan" ? fitTurn(steps) : null;
}

/** The lead's scrap, then those that join on near the lead, each hung from the shared station that is nearest to it. */
function withNeighbours(main: Laid, index: ScrapIndex, open: OpenSheet): Laid[] {
  const all = [main];
  const tried = new Set([main.scrap]);
  for (const laid of all) {
    const joins = laid.scrap.stations
      .map((station) => ({
        station,
        to: placePoint(laid.sheet.drawn.onSheet(station.x, station.y), laid.placement),
      }))
      .filter(({ to }) => sizeOfStep(to) < FARTHEST_JOIN)
      .sort((a, b) => sizeOfStep(a.to) - sizeOfStep(b.to));
    for (const { station, to } of joins)
      for (const scrap of index.neighboursAt(laid.scrap, station)) {
        if (tried.has(scrap) || tried.size >= MOST_SCRAPS_IN_PICTURE) continue;
        tried.add(scrap);
        const sheet = open(scrap);
        const from = sheet?.nodes.get(station.node);
        const turn = sheet && turnBeside(laid, scrap, sheet, main.sheet);
        if (turn && from) all.push({ scrap, sheet, placement: { turn, from, to } });
      }
  }
  return all;
}

export function pictureAt(
  spot: Spot,
  scrap: IndexedScrap,
  index: ScrapIndex,
  open: OpenSheet,
): Picture | null {
  const sheet = open(scrap);
  if (!sheet) return null;
  const { drawn, view, turn, toScale, northUp } = sheet;
  const placement: Placement = { turn, from: drawn.onSheet(spot.x, spot.y), to: [0, 0] };
  const all = withNeighbours({ scrap, sheet, placement }, index, open);
  const sketch = joinSketches(all.map((laid) => placeSketch(laid.sheet.sketch, laid.placement, RANGE)));
  const symbols = sketch.symbols.filter(({ kind, at }) => kind !== "other-lead" || sizeOfStep(at) > 0);
  const { orientation } = spot;
  const heading =
    orientation === undefined ? null : placeHeading(drawn.headingOnSheet(orientation), placement);
  return framePicture({ ...sketch, symbols }, { view, toScale, northUp, heading });
}
