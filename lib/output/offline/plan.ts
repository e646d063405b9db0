import { boundsOf, pathData, type Point, roundLength } from "../drawing/scale";
import { type Markup, markup } from "../../base/markup";
import type { Plan, Position } from "../../model/geometry/geometry";
import { filedGrade } from "../../model/qm/grades";
import { isAside, qmLabel } from "../../model/qm/wording";
import type { TripLead } from "../trip/trip";
import { UNITS_PER_METRE, type WayStation } from "./script/data";

const LEAST_SPAN = 40 * UNITS_PER_METRE;
/** Marks are drawn in pixels. Until the script measures the plan, it is taken to be this wide. */
const ASSUMED_PIXELS = 400;

export interface OfflinePlan {
  figure: Markup;
  stations: WayStation[];
  /** For each lead, the last station of its way, or -1. */
  wayEnds: number[];
}

function wayTree(ways: readonly Point[][]): Pick<OfflinePlan, "stations" | "wayEnds"> {
  const stations: WayStation[] = [];
  const indexes = new Map<string, number>();
  const wayEnds = ways.map((way) =>
    way.reduce((before, { x, y }) => {
      const key = `${x} ${y} ${before}`;
      const index = indexes.get(key) ?? stations.push([x, y, before]) - 1;
      indexes.set(key, index);
      return index;
    }, -1),
  );
  return { stations, wayEnds };
}

/** The plan as an SVG that is whole without a script: there each mark is a link to its lead in the list. */
export function offlinePlan(plan: Plan, leads: readonly TripLead[]): OfflinePlan {
  const spots = leads.flatMap(({ whereabouts }) => whereabouts.position ?? []);
  const { left, right, top, bottom } = boundsOf([...plan.lines.flat(), ...spots]);
  const project = ({ x, y }: Position): Point => ({
    x: Math.round((x - left) * UNITS_PER_METRE),
    y: Math.round((bottom - y) * UNITS_PER_METRE),
  });
  const corner = project({ x: right, y: top, z: 0 });
  const side = Math.round(Math.max(corner.x, corner.y, LEAST_SPAN) * 1.2);
  const [x, y] = [Math.round((corner.x - side) / 2), Math.round((corner.y - side) / 2)];
  const pixel = side / ASSUMED_PIXELS;
  const metres = roundLength(side / UNITS_PER_METRE / 3);
  const at = (position: Position): Markup =>
    markup`transform="translate(${project(position).x} ${project(position).y})"`;

  // The best grades come first in the list, and last here so that they are on top.
  const marks = leads
    .toReversed()
    .map(({ number, qm, whereabouts: { position } }) =>
      position
        ? markup`<a id="mark-${number}" href="#lead-${number}" class="mark${(qm.status !== "open" || isAside(qm)) && " hidden"}" data-grade="${filedGrade(qm)}" aria-label="${qmLabel(qm)}" tabindex="-1" ${at(position)}><g class="sized"><circle r="8"/><text dy=".35em">${filedGrade(qm).slice(0, 1)}</text></g></a>\n`
        : false,
    );
  const figure = markup`<svg id="plan" viewBox="${x} ${y} ${side} ${side}" style="--pixel:${pixel}" role="group" aria-label="Plan">
<path class="passage" d="${pathData(plan.lines.map((line) => line.map(project)))}"/><path id="way"/>
${plan.entrances.map(({ position }) => markup`<g ${at(position)}><path class="sized entrance" d="M0-9l8 14h-16z"/></g>`)}
${marks}<g id="key" transform="translate(${x} ${y + side})"><g class="sized"><path id="bar" d="M10-15v5h${(metres * UNITS_PER_METRE) / pixel}v-5"/><text id="bar-length" x="14" y="-18">${metres} m</text></g></g></svg>
<b class="north">↑ N</b>`;
  return { figure, ...wayTree(leads.map(({ way }) => way?.points.map(project) ?? [])) };
}
