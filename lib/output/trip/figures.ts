import type { Words } from "../../base/words/words";
import { type Bounds, boundsOf, type Point } from "../drawing/scale";
import { type Markup, markup } from "../../base/markup";
import type { Position } from "../../model/geometry/geometry";
import { lastLevels } from "../../model/qm/wording";
import { drawFigure, type Figure, fitView, type View } from "./figure";
import type { TripCave } from "./trip";

const MAIN = [2400, 1750] as const;
const SIDE = [1300, 862] as const;
/** A second plan earns its place when it magnifies this much. */
const WORTH_ZOOMING = 1.3;
/** Passage within this many metres above or below a lead is at its level. */
const LEVEL = 30;

const fromAbove = ({ x, y }: Position): Point => ({ x, y: -y });
const fromSouth = ({ x, z }: Position): Point => ({ x, y: -z });
const fromEast = ({ y, z }: Position): Point => ({ x: y, y: -z });

/** Where the edges of one plan lie on another. `anywhere` ties the two together. */
function outlineOf(detail: View, overview: View, anywhere: Position): Bounds {
  const [near, far] = [detail.project(anywhere), overview.project(anywhere)];
  const ratio = overview.scale / detail.scale;
  const [left, top] = [far.x - near.x * ratio, far.y - near.y * ratio];
  return { left, top, right: left + detail.width * ratio, bottom: top + detail.height * ratio };
}

/** The unbroken runs of wanted legs. A leg that several ways share is given once, or its dots would merge. */
function runsOf(ways: readonly Position[][], isWanted: (leg: Position[]) => boolean): Position[][] {
  const seen = new Set<string>();
  const runs: Position[][] = [];
  for (const way of ways) {
    way.forEach((to, index) => {
      const from = way[index - 1];
      const key = JSON.stringify([from, to]);
      if (!from || seen.has(key) || !isWanted([from, to])) return;
      seen.add(key);
      const run = runs.at(-1);
      if (run?.at(-1) === from) run.push(to);
      else runs.push([from, to]);
    });
  }
  return runs;
}

/** A cave's plan around its leads, the whole way in where that needs another scale, and an elevation. */
export function caveFigures({ plan, leads: all }: TripCave, words: Words): Markup | false {
  const leads = all.flatMap(({ number, whereabouts: { position } }) =>
    position ? [{ number, position }] : [],
  );
  const [first] = leads;
  if (!plan || !first) return false;

  const routes = all.flatMap(({ way }) => way ?? []);
  const starts = new Map(routes.map(({ entrance, points }) => [entrance, points[0]]));
  const entrances = [...starts].flatMap(([station, position]) =>
    position ? [{ name: lastLevels(station, 2), position }] : [],
  );
  const ways = routes.map(({ points }) => points);
  const spots = leads.map(({ position }) => position);
  const everything = [...spots, ...ways.flat()];

  const whole = fitView(everything, fromAbove, ...MAIN);
  // The last stations before a lead show from which side it is reached.
  const close = fitView([...spots, ...ways.flatMap((way) => way.slice(-8))], fromAbove, ...MAIN);
  const zoomed = close.scale > whole.scale * WORTH_ZOOMING;
  const isLevel = (line: Position[]): boolean =>
    line.some(({ z }) => spots.some((spot) => Math.abs(spot.z - z) <= LEVEL));

  const heights = spots.map(({ z }) => z);
  const [lowest, highest] = [Math.min(...heights) - LEVEL, Math.max(...heights) + LEVEL];
  const isAmongLeads = (leg: Position[]): boolean => leg.some(({ z }) => z >= lowest && z <= highest);
  const approach = runsOf(ways, (leg) => !isAmongLeads(leg));

  const common = { ways, entrances, leads, northArrow: true };
  const small = { ...common, passage: [], faint: plan.lines, labelRadius: leads.length > 10 ? 32 : 40 };
  const overview = fitView(everything, fromAbove, ...SIDE);
  const { left, right, top, bottom } = boundsOf(everything);
  const eastWest = right - left >= bottom - top;

  const figures: (Figure | false)[] = [
    {
      ...common,
      title: words.t("picture.view.plan"),
      view: zoomed ? close : whole,
      ways: runsOf(ways, isAmongLeads),
      approach,
      passage: plan.lines.filter(isLevel),
      faint: plan.lines.filter((line) => !isLevel(line)),
      labelRadius: 56,
    },
    zoomed && {
      ...small,
      title: words.t("trip.wayIn"),
      view: overview,
      leads: [],
      outline: outlineOf(close, overview, first.position),
    },
    {
      ...small,
      title: words.t(eastWest ? "trip.elevationNorth" : "trip.elevationWest"),
      view: fitView(everything, eastWest ? fromSouth : fromEast, SIDE[0], zoomed ? SIDE[1] : MAIN[1]),
      northArrow: false,
    },
  ];
  const key = [
    words.t(approach.length > 0 ? "trip.keyWithDots" : "trip.key"),
    zoomed && words.t("trip.keyBox"),
  ].filter(Boolean);
  return markup`<div class="trip-figures">${figures.map((figure) => figure && drawFigure(figure, words))}</div>
<p class="trip-key">${key.join(" ")}</p>`;
}
