import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { filedGrade } from "../../model/qm/grades";
import { qmLabel } from "../../model/qm/wording";
import { type Point, roundLength } from "../drawing/scale";
import type { NumberedLead } from "./lead-entry";
import { type PlanDrawing, UNITS_PER_METRE } from "./plan-drawing";

const LEAST_SPAN = 40 * UNITS_PER_METRE;
/** Marks are drawn in pixels. Until the script measures the plan, it is taken to be this wide. */
const ASSUMED_PIXELS = 400;

function at({ x, y }: Point): Markup {
  return markup`transform="translate(${x} ${y})"`;
}

function mark({ number, qm, whereabouts: { position } }: NumberedLead, isHidden: boolean): Markup | false {
  return (
    position !== null &&
    markup`<a id="mark-${number}" href="#lead-${number}" class="mark${isHidden && " hidden"}" data-grade="${filedGrade(qm)}" aria-label="${qmLabel(qm)}" tabindex="-1" ${at(position)}><g class="sized"><circle r="8"/><text dy=".35em">${filedGrade(qm).slice(0, 1)}</text></g></a>\n`
  );
}

/** The plan as an SVG that is whole without a script: there each mark is a link to its lead in the list. */
export function planFigure(
  { corner, passage, entrances }: PlanDrawing,
  leads: readonly NumberedLead[],
  isHidden: (lead: NumberedLead) => boolean,
  words: Words,
): Markup {
  const side = Math.round(Math.max(corner.x, corner.y, LEAST_SPAN) * 1.2);
  const [x, y] = [Math.round((corner.x - side) / 2), Math.round((corner.y - side) / 2)];
  const pixel = side / ASSUMED_PIXELS;
  const metres = roundLength(side / UNITS_PER_METRE / 3);
  // The best grades come first in the list, and last here so that they are on top.
  const marks = leads.map((lead) => mark(lead, isHidden(lead))).reverse();
  return markup`<section class="map" aria-label="${words.t("offline.map")}"><svg id="plan" viewBox="${x} ${y} ${side} ${side}" style="--pixel:${pixel}" role="group" aria-label="${words.t("offline.plan")}">
<path class="passage" d="${passage}"/><path id="way"/>
${entrances.map((entrance) => markup`<g ${at(entrance)}><path class="sized entrance" d="M0-9l8 14h-16z"/></g>`)}
${marks}<g id="key" transform="translate(${x} ${y + side})"><g class="sized"><path id="bar" d="M10-15v5h${(metres * UNITS_PER_METRE) / pixel}v-5"/><text id="bar-length" x="14" y="-18">${words.t("place.metres", { length: metres })}</text></g></g></svg>
<b class="north">↑ ${words.t("place.compass.N")}</b>
<div id="zoom" hidden><button id="in" aria-label="${words.t("offline.zoomIn")}">+</button><button id="out" aria-label="${words.t("offline.zoomOut")}">−</button><button id="fit" aria-label="${words.t("offline.fitLabel")}">${words.t("offline.fit")}</button></div>
<ul id="chosen" aria-live="polite"></ul></section>`;
}
