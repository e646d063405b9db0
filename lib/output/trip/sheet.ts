import { type Markup, markup } from "../../base/markup";
import { marked } from "../../base/words/marked";
import type { Words } from "../../base/words/words";
import { metres } from "../../model/geometry/wording";
import type { Planned } from "../../model/qm/plans";
import { caveText, gradeLabel, hasOwnId, lastLevels, leadText, qmLabel } from "../../model/qm/wording";
import { bold } from "./bold";
import { type Directions, directionsTo } from "./directions";
import { caveFigures } from "./figures";
import { leadFacts } from "./lead-facts";
import { pictureGrid } from "./lead-pictures";
import { reportCode } from "./report-code";
import { leadRope, tripRope } from "./rope";
import type { TripCave, TripLead } from "./trip";

export interface SheetOptions {
  /** The day on which it was made. */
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
  words: Words,
): Markup {
  const others = qm.planned?.filter(({ id }) => id !== saved?.id) ?? [];
  const grade = qm.ownGrade ? words.t("trip.ownGrade", { grade: qm.grade }) : gradeLabel(qm.grade, words);
  const link = markup`<a href="/qm/${encodeURIComponent(qm.id)}">${qmLabel(qm)}</a>`;
  const station = lastLevels(qm.nearestStation, 2);
  const named = station ? marked(words, "trip.leadAt", { lead: () => link, b: bold, station }) : link;
  return markup`<li class="trip-lead"><b class="trip-number">${number}</b>
<div><p>${qm.grade !== "" && markup`<b class="trip-grade">${grade}</b> `}${named}</p>
<p class="trip-description">${leadText(qm, words)}</p>
${others.map(({ team, day }) => markup`<p class="lead-warning">${words.t("trip.alsoPlanned", { team, day: words.date(day) })}</p>`)}${leadFacts(qm, whereabouts, hasPlan, words)}${leadRope(qm, words)}
<a class="button" href="${without(qm.id)}" aria-label="${words.t("trip.dropLead", { number })}">${words.t("trip.drop")}</a></div>
<p class="trip-outcome"><span>${words.t("status.pushed")}</span> <span>${words.t("status.dead-end")}</span> <span>${words.t("trip.stillOpen")}</span></p></li>`;
}

function wayEntry({ number, entrance, shared, steps }: Directions, words: Words): Markup {
  const start = shared
    ? marked(words, "trip.wayAsFor", {
        b: bold,
        number: shared.number,
        station: lastLevels(shared.last.to, 2),
      })
    : marked(words, "trip.wayEntrance", { b: bold, station: lastLevels(entrance, 2) });
  const onward = steps.map(({ name, from, to, length }) => {
    const short = (station: string): string => lastLevels(station, station.startsWith(`${name}.`) ? 1 : 2);
    return markup` › <b>${lastLevels(name, 1)}</b>&nbsp;<span>${short(from)}–${short(to)} (${metres(length, words)})</span>`;
  });
  return markup`<li><b class="trip-number">${number}</b><p>${start}${onward}</p></li>`;
}

function sheetHead(cave: TripCave["cave"], { date, report, saved }: SheetOptions, words: Words): Markup {
  const address = report.origin + report.path;
  const link = markup`<a href="${report.path}">${address}</a>`;
  return markup`<div class="trip-head"><div><header><h2>${caveText(cave, words)}${hasOwnId(cave) && markup` <small>${cave.id}</small>`}</h2>
<p>${words.t("trip.asOf", { date: words.date(date) })}</p></header>
<p class="trip-blanks"><span>${words.t("trip.team")} <b>${saved?.team ?? ""}</b></span><span>${words.t("trip.date")} <b>${words.date(saved?.day ?? "")}</b></span><span>${words.t("trip.callOut")}</span></p>
<p class="trip-notice"><b>${words.t("trip.noCallOut")}</b></p>
<p class="trip-notice">${marked(words, "trip.afterwards", { link: () => link })}</p></div>
${reportCode(address, words)}</div>`;
}

function caveSheet(part: TripCave, options: SheetOptions, words: Words): Markup {
  const { cave, plan, leads } = part;
  const directions = directionsTo(leads);
  return markup`<section class="trip-cave">
${sheetHead(cave, options, words)}
${plan ? caveFigures(part, words) : markup`<p class="lead-warning">${words.t("trip.noPlan")}</p>`}
<ol>${leads.map((lead) => leadEntry(lead, plan !== null, options, words))}</ol>
${tripRope(leads, words)}
${
  directions.length > 0 &&
  markup`<h3>${words.t("trip.ways")} <small>${words.t("trip.waysCaveat")}</small></h3>
<ol class="trip-ways">${directions.map((way) => wayEntry(way, words))}</ol>`
}${pictureGrid(leads, words)}</section>`;
}

/** The trip sheet: a page for each cave. app/_styles/trip.css lays it out. */
export function tripSheet(trip: readonly TripCave[], options: SheetOptions, words: Words): string {
  return markup`${trip.map((part) => caveSheet(part, options, words))}`.source;
}
