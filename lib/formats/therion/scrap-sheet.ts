import type { PictureLine, PictureView, Xy } from "../../model/geometry/picture";
import { fitTurn, sizeOfStep, type Step, stepBetween, type Turn } from "../drawing/placement";
import { extentOf, type Sketch } from "../drawing/sketch";
import type { DrawnScrap } from "./drawn-scrap";
import type { IndexedScrap } from "./scrap-index";
import type { ScrapSurvey } from "./scrap-survey";

/** A scrap of unknown scale is framed as if it were this many metres from its middle to its corners. */
const USUAL_RADIUS = 25;

/** A scrap that is ready to be placed in pictures. */
export interface Sheet {
  drawn: DrawnScrap;
  /** With its stations and the legs between them. */
  sketch: Sketch;
  /** Where each station is, by its node. */
  nodes: Map<string, Xy>;
  view: PictureView;
  turn: Turn;
  toScale: boolean;
  northUp: boolean;
}

export function viewOf(projection: string): PictureView {
  const type = /^[a-z]*/.exec(projection.trim())?.[0];
  if (type === "none") return "section";
  return type === "elevation" || type === "extended" ? type : "plan";
}

/** Steps from each station to the next that is drawn, and to one far down the list, which are mostly longer. */
function stepsOf(nodes: Sheet["nodes"], { positions }: ScrapSurvey): (Step & { rise: number })[] {
  const stations = [...nodes].map(([node, at]) => ({ at, position: positions.get(node) }));
  const strides = new Set([1, Math.ceil(stations.length / 2)]);
  return stations.flatMap(({ at, position: from }, index) =>
    [...strides].flatMap((stride) => {
      const other = stations[index + stride];
      const to = other?.position;
      if (!from || to?.piece !== from.piece || !other) return [];
      return { drawn: stepBetween(at, other.at), real: [to.x - from.x, to.y - from.y], rise: to.z - from.z };
    }),
  );
}

function lengthsOnly(drawn: number, real: number): Step {
  return { drawn: [Math.abs(drawn), 0], real: [Math.abs(real), 0] };
}

/** An elevation is never turned. Heights are true in any, and the lengths of legs in an extended one. */
function turnFromStations(view: PictureView, nodes: Sheet["nodes"], survey: ScrapSurvey): Turn | null {
  if (view === "section") return null;
  const steps = stepsOf(nodes, survey);
  if (view === "plan") return fitTurn(steps);
  const heights = steps
    .filter(({ drawn: [x, y] }) => Math.abs(y) > Math.abs(x) / 2)
    .map(({ drawn, rise }) => lengthsOnly(drawn[1], rise));
  const legs = (view === "extended" ? survey.legs : []).flatMap(({ from, to, step: { x, y, z } }) => {
    const [start, end] = [nodes.get(from), nodes.get(to)];
    return start && end ? lengthsOnly(sizeOfStep(stepBetween(start, end)), Math.hypot(x, y, z)) : [];
  });
  // People stretch an elevation to fit the page, so its steps seldom agree well.
  return fitTurn([...heights, ...legs], Infinity);
}

function legLines(nodes: Sheet["nodes"], { legs }: ScrapSurvey): PictureLine[] {
  const lines: PictureLine[] = [];
  for (const { from, to } of legs) {
    const [start, end] = [nodes.get(from), nodes.get(to)];
    if (!start || !end) continue;
    const run = lines.at(-1)?.points;
    if (run?.at(-1) === start) run.push(end);
    else lines.push({ kind: "faint-leg", points: [start, end] });
  }
  return lines;
}

/** As in Therion, the stations give the scale and north, and `-scale` serves only where they cannot. */
export function sheetOf({ scrap, stations }: IndexedScrap, drawn: DrawnScrap, survey: ScrapSurvey): Sheet {
  const view = viewOf(scrap.projection);
  const nodes = new Map(stations.map(({ node, x, y }) => [node, drawn.onSheet(x, y)]));
  const fitted = turnFromStations(view, nodes, survey);
  const { lines } = drawn.sketch;
  const guessedScale = (): number =>
    USUAL_RADIUS / (extentOf(lines.flatMap(({ points }) => points)).radius || 1);
  const legs = legLines(nodes, survey);
  return {
    drawn,
    sketch: {
      ...drawn.sketch,
      lines: legs.length > 0 ? [...lines.filter(({ kind }) => kind !== "faint-leg"), ...legs] : lines,
      stations: stations.map(({ name, x, y }) => ({ at: drawn.onSheet(x, y), text: name })),
    },
    nodes,
    view,
    turn: fitted ?? [drawn.scale ?? guessedScale(), 0],
    toScale: fitted !== null || drawn.scale !== null,
    northUp: fitted !== null && view === "plan",
  };
}
