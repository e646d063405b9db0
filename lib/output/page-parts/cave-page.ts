import { createHash } from "node:crypto";
import { Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { type FilterKeys, filterKeys } from "../../model/filters/conditions";
import type { Geometry } from "../../model/geometry/geometry";
import type { Qm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { caveText, isAside, qmLabel } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { filterForm } from "./filter-form";
import { gradeLegend, leadEntry, type NumberedLead } from "./lead-entry";
import { pageStart } from "./page-start";
import { type DrawnLead, drawPlan, type PlanDrawing } from "./plan-drawing";
import { planFigure } from "./plan-figure";
import { scriptData, scriptWords } from "./script-data";

export interface CaveContents {
  cave: Cave;
  /** For a system, the ids of its caves and its own. */
  caves?: string[];
  qms: readonly TrackedQm[];
  geometry: Geometry | null;
  /** The meaning of each grade. */
  grades: Readonly<Record<string, string>>;
  /** The page's bundled script, which calls `startCavePage`. */
  script: string;
}

/** What one kind of page has of its own. */
export interface CaveFrame {
  title: string;
  /** Under the heading. */
  intro: Markup;
  /** What to do about a script that does not run. */
  withoutScript: string;
  style?: Markup;
  /** The sources that pictures may come from, as a content security policy names them. */
  pictureSources?: string;
  /** Ends a lead's entry. */
  more?: (lead: DrawnLead) => Markup;
}

/** What the page tells its script. `leads` are in the order of the list. */
export interface CaveData {
  leads: { keys: FilterKeys; wayEnd: number }[];
  ways: PlanDrawing["ways"];
}

function showButton({ number, qm, whereabouts }: NumberedLead, words: Words): Markup | false {
  return (
    whereabouts.position !== null &&
    markup`<button value="${number}" aria-label="${words.t("offline.showOnPlan", { lead: qmLabel(qm) })}" hidden>${words.t("offline.show")}</button>`
  );
}

export function isOpenLead(qm: Qm): boolean {
  return qm.status === "open" && !isAside(qm);
}

export function statusCounts(qms: readonly Qm[], words: Words): string {
  const completed = qms.filter(({ status }) => status === "completed").length;
  return words.t("offline.counts", { open: qms.filter(isOpenLead).length, completed });
}

/** A cave's plan beside its leads, all of which are listed where no script runs. */
export function cavePage(
  { cave, caves, qms, geometry, grades, script }: CaveContents,
  { title, intro, withoutScript, style, pictureSources = "'none'", more }: CaveFrame,
  words: Words,
): string {
  const open = qms.filter(isOpenLead);
  const listed = [...open, ...qms.filter((qm) => !isOpenLead(qm))];
  const { drawing: plan, leads: drawn } = drawPlan(geometry, caves ?? [cave.id], listed);
  const leads = drawn.map((lead, index) => ({ ...lead, number: index + 1, keys: filterKeys(lead.qm) }));
  const keysOf = new Map<Qm, FilterKeys>(leads.map(({ qm, keys }) => [qm, keys]));
  const data: CaveData = {
    leads: leads.map(({ keys, wayEnd }) => ({ keys, wayEnd })),
    ways: plan?.ways ?? [],
  };
  const entries = leads.map((lead) =>
    leadEntry(lead, { hasPlan: plan !== null, buttons: showButton(lead, words), more: more?.(lead) }, words),
  );
  const hash = createHash("sha256").update(script).digest("base64");
  const allowed = [`img-src ${pictureSources}`, `script-src 'sha256-${hash}'`];

  return markup`${pageStart({ title, allowed, style }, words)}
<body>
<header><h1>${caveText(cave, words)}${cave.name !== cave.id && markup` <small>${cave.id}</small>`}</h1>
${intro}${!plan && markup`<p>${words.t("offline.noPlan")}</p>`}
<p id="no-script">${withoutScript}</p></header>
<main>
${plan !== null && planFigure(plan, leads, ({ qm }) => !isOpenLead(qm), words)}
<section aria-label="${words.t("offline.leads")}">${filterForm(qms, (qm) => keysOf.get(qm) ?? filterKeys(qm), words)}
<p id="count" role="status">${statusCounts(qms, words)}</p>
<ul id="leads">${entries}</ul></section>
</main>
<footer>${gradeLegend(qms, grades, words)}</footer>
${scriptData("data", data)}
${scriptWords(script, words)}
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}
