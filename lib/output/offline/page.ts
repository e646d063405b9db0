import { createHash } from "node:crypto";
import { Markup, markup } from "../../base/markup";
import { filterKeys } from "../../model/filters/conditions";
import type { Geometry } from "../../model/geometry/geometry";
import type { Qm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { isAside, qmLabel } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { filterForm } from "../page-parts/filter-form";
import { gradeLegend, leadEntry, type NumberedLead } from "../page-parts/lead-entry";
import { drawPlan } from "../page-parts/plan-drawing";
import { planFigure } from "../page-parts/plan-figure";
import { PARTS_STYLE } from "../page-parts/style";
import type { OfflineData } from "./script/data";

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

function entry(lead: NumberedLead, hasPlan: boolean): Markup {
  const buttons =
    lead.whereabouts.position !== null &&
    markup`<button value="${lead.number}" aria-label="Show ${qmLabel(lead.qm)} on the plan" hidden>Show</button>`;
  return leadEntry(lead, { hasPlan, buttons });
}

function isOpenLead(qm: Qm): boolean {
  return qm.status === "open" && !isAside(qm);
}

/** One cave in one file, which asks for nothing else. */
export function offlinePage({ cave, caves, qms, geometry, grades, made, script }: OfflineCopy): string {
  const open = qms.filter(isOpenLead);
  const listed = [...open, ...qms.filter((qm) => !isOpenLead(qm))];
  const { drawing: plan, leads: drawn } = drawPlan(geometry, caves ?? [cave.id], listed);
  const leads = drawn.map((lead, index) => ({ ...lead, number: index + 1 }));
  const data: OfflineData = {
    leads: leads.map(({ qm, wayEnd }) => ({ keys: filterKeys(qm), wayEnd })),
    ways: plan?.ways ?? [],
  };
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
${PARTS_STYLE}
</head>
<body>
<header><h1>${cave.name}${cave.name !== cave.id && markup` <small>${cave.id}</small>`}</h1>
<p>Offline copy, made ${made.toISOString().slice(0, 16).replace("T", " ")} UTC. It does not update.${!plan && " No plan: this cave has no processed survey."}</p>
<p id="no-script">To search, filter and zoom, open this file in a web browser.</p></header>
<main>
${plan !== null && planFigure(plan, leads, ({ qm }) => !isOpenLead(qm))}
<section aria-label="Leads">${filterForm(qms)}
<p id="count" role="status">${open.length} open, ${qms.filter((qm) => qm.status === "completed").length} completed</p>
<ul id="leads">${leads.map((lead) => entry(lead, plan !== null))}</ul></section>
</main>
<footer>${gradeLegend(qms, grades)}</footer>
<script type="application/json" id="data">${json}</script>
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}
