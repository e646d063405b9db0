import { createHash } from "node:crypto";
import { Markup, markup } from "../../base/markup";
import { filterKeys } from "../../model/filters/conditions";
import type { Geometry } from "../../model/geometry/geometry";
import { jointPlan } from "../../model/geometry/joint-plan";
import { compareGrades, filedGrade, gradeKey, gradeMeaningsOf } from "../../model/qm/grades";
import type { TrackedQm } from "../../model/qm/tracked";
import { isAside, lastLevels, leadText, qmLabel } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { gradeBadge } from "../exports/page-entry";
import { leadFacts } from "../trip/lead-facts";
import { locate, type TripLead } from "../trip/trip";
import { offlinePlan } from "./plan";
import type { OfflineData } from "./script/data";
import { OFFLINE_STYLE } from "./style";

export interface OfflineCopy {
  cave: Cave;
  /** For a system, the ids of its caves and its own. */
  caves?: string[];
  qms: readonly TrackedQm[];
  geometry: Geometry | null;
  /** The meaning of each grade. */
  grades: Readonly<Record<string, string>>;
  made: Date;
  /** script/main.ts, bundled. */
  script: string;
}

function entry({ number, qm, whereabouts }: TripLead, hasPlan: boolean): Markup {
  return markup`<li id="lead-${number}">${whereabouts.position !== null && markup`<button value="${number}" aria-label="Show ${qmLabel(qm)} on the plan" hidden>Show</button>`}
<p>${gradeBadge(qm)} <b>${qmLabel(qm)}</b>${qm.nearestStation !== "" && ` at ${lastLevels(qm.nearestStation, 2)}`}</p>
<p class="description">${leadText(qm)}</p>${leadFacts(qm, whereabouts, hasPlan)}</li>\n`;
}

function distinct(values: string[]): string[] {
  return [...new Set(values)].filter(Boolean).sort();
}

/** The fields are named as the filters are. It stays hidden where no script runs. */
function filterForm(qms: readonly TrackedQm[], grades: string[]): Markup {
  const choice = (label: string, name: string, values: string[]): Markup =>
    markup`<label>${label} <select name="${name}"><option value="">Any</option>${values.map(
      (value) => markup`<option value="${value}">${lastLevels(value, 2)}</option>`,
    )}</select></label>`;
  return markup`<form role="search" hidden><label>Search <input type="search" name="q"></label>
${choice("Grade", "grade", grades)}
<label>Status <select name="status"><option value="open">Open</option><option value="completed">Completed</option><option value="all">All</option></select></label>
${choice("Survey", "survey", distinct(qms.map((qm) => qm.survey)))}
${choice("Year", "year", distinct(qms.map((qm) => qm.date?.slice(0, 4) ?? "")))}</form>`;
}

/** One cave in one file, which asks for nothing else. */
export function offlinePage({ cave, caves, qms, geometry, grades, made, script }: OfflineCopy): string {
  const open = qms.filter((qm) => qm.status === "open" && !isAside(qm));
  const leads = [...open, ...qms.filter((qm) => qm.status !== "open" || isAside(qm))].map((qm, index) => ({
    qm,
    number: index + 1,
    ...locate(qm, geometry),
  }));
  const surveyed = geometry && jointPlan(geometry, caves ?? [cave.id]).plan();
  const plan = surveyed?.lines.length ? offlinePlan(surveyed, leads) : null;
  const data: OfflineData = {
    leads: leads.map(({ qm }, index) => ({ keys: filterKeys(qm), wayEnd: plan?.wayEnds[index] ?? -1 })),
    stations: plan?.stations ?? [],
  };
  const used = distinct(qms.map(filedGrade)).sort(compareGrades);
  const hash = createHash("sha256").update(script).digest("base64");
  // Entities mean nothing in a script element, and only `<` can end one.
  const json = new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${cave.name}: offline copy</title>
${OFFLINE_STYLE}
</head>
<body>
<header><h1>${cave.name}${cave.name !== cave.id && markup` <small>${cave.id}</small>`}</h1>
<p>Offline copy, made ${made.toISOString().slice(0, 16).replace("T", " ")} UTC. It does not update.${!plan && " No plan: this cave has no processed survey."}</p>
<p id="no-script">To search, filter and zoom, open this file in a web browser.</p></header>
<main>
${
  plan
    ? markup`<section class="map" aria-label="Map">${plan.figure}
<div id="zoom" hidden><button id="in" aria-label="Zoom in">+</button><button id="out" aria-label="Zoom out">−</button><button id="fit" aria-label="Show all the cave">All</button></div>
<ul id="chosen" aria-live="polite"></ul></section>`
    : false
}
<section aria-label="Leads">${filterForm(qms, [...new Set(used.map(gradeKey))])}
<p id="count" role="status">${open.length} open, ${qms.filter((qm) => qm.status === "completed").length} completed</p>
<ul id="leads">${leads.map((lead) => entry(lead, plan !== null))}</ul></section>
</main>
<footer>${gradeMeaningsOf(qms, grades).map(([grade, meaning]) => markup`<p>${gradeBadge({ grade })} ${meaning}</p>`)}</footer>
<script type="application/json" id="data">${json}</script>
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}
