import { type Markup, markup } from "../../base/markup";
import { metres } from "../../model/geometry/wording";
import { type Planned, planText } from "../../model/qm/plans";
import { gradeLabel, hasOwnId, lastLevels, leadText, qmLabel } from "../../model/qm/wording";
import { NO_CALL_OUT } from "../../model/trip/saved-trip";
import { type Directions, directionsTo } from "./directions";
import { caveFigures } from "./figures";
import { leadFacts } from "./lead-facts";
import { pictureGrid } from "./lead-pictures";
import { reportCode } from "./report-code";
import { leadRope, tripRope } from "./rope";
import type { TripCave, TripLead } from "./trip";

export interface SheetOptions {
  /** When it was made, as it is to be printed. */
  date: string;
  /** The address of this sheet without one lead. */
  without(id: string): string;
  /** The page that records the trip, and the site's address as a phone reaches it. */
  report: { origin: string; path: string };
  /** The trip that the sheet is saved as. */
  saved: Planned | null;
}

function leadEntry(
  { number, qm, whereabouts }: TripLead,
  hasPlan: boolean,
  { without, saved }: SheetOptions,
): Markup {
  const others = qm.planned?.filter(({ id }) => id !== saved?.id) ?? [];
  return markup`<li class="trip-lead"><b class="trip-number">${number}</b>
<div><p>${qm.grade !== "" && markup`<b class="trip-grade">${qm.ownGrade ? `Code ${qm.grade}` : gradeLabel(qm.grade)}</b> `}<a href="/qm/${encodeURIComponent(qm.id)}">${qmLabel(qm)}</a>${qm.nearestStation !== "" && markup` at <b>${lastLevels(qm.nearestStation, 2)}</b>`}</p>
<p class="trip-description">${leadText(qm)}</p>
${others.map((other) => markup`<p class="lead-warning">Also planned by ${planText(other)}.</p>`)}${leadFacts(qm, whereabouts, hasPlan)}${leadRope(qm)}
<a class="button" href="${without(qm.id)}" aria-label="Drop lead ${number}">Drop</a></div>
<p class="trip-outcome"><span>Pushed</span> <span>Dead end</span> <span>Still open</span></p></li>`;
}

function wayEntry({ number, entrance, shared, steps }: Directions): Markup {
  const start = shared
    ? markup`As for ${shared.number} to <b>${lastLevels(shared.last.to, 2)}</b>`
    : markup`Entrance <b>${lastLevels(entrance, 2)}</b>`;
  const onward = steps.map(({ name, from, to, length }) => {
    const short = (station: string): string => lastLevels(station, station.startsWith(`${name}.`) ? 1 : 2);
    return markup` › <b>${lastLevels(name, 1)}</b>&nbsp;<span>${short(from)}–${short(to)} (${metres(length)})</span>`;
  });
  return markup`<li><b class="trip-number">${number}</b><p>${start}${onward}</p></li>`;
}

function sheetHead(cave: TripCave["cave"], { date, report, saved }: SheetOptions): Markup {
  const address = report.origin + report.path;
  return markup`<div class="trip-head"><div><header><h2>${cave.name}${hasOwnId(cave) && markup` <small>${cave.id}</small>`}</h2>
<p>Leads as of ${date}</p></header>
<p class="trip-blanks"><span>Team <b>${saved?.team ?? ""}</b></span><span>Date <b>${saved?.day ?? ""}</b></span><span>Call-out</span></p>
<p class="trip-notice"><b>${NO_CALL_OUT}</b></p>
<p class="trip-notice">Afterwards, scan the code to record the trip, or open <a href="${report.path}">${address}</a></p></div>
${reportCode(address)}</div>`;
}

function caveSheet(part: TripCave, options: SheetOptions): Markup {
  const { cave, plan, leads } = part;
  const directions = directionsTo(leads);
  return markup`<section class="trip-cave">
${sheetHead(cave, options)}
${plan ? caveFigures(part) : markup`<p class="lead-warning">No plan or distances: this cave has no processed survey.</p>`}
<ol>${leads.map((lead) => leadEntry(lead, plan !== null, options))}</ol>
${tripRope(leads)}
${
  directions.length > 0 &&
  markup`<h3>Surveys on the way <small>The shortest surveyed line, which may not be the rigged one.</small></h3>
<ol class="trip-ways">${directions.map(wayEntry)}</ol>`
}${pictureGrid(leads)}</section>`;
}

/** The trip sheet: a page for each cave. app/_styles/trip.css lays it out. */
export function tripSheet(trip: readonly TripCave[], options: SheetOptions): string {
  return markup`${trip.map((part) => caveSheet(part, options))}`.source;
}
