import { type Markup, markup } from "../../base/markup";
import { compareGrades, filedGrade } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { hasOwnId } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { isSystem } from "../../model/survey/systems";
import { gradeBadge } from "../exports/page-entry";
import { isOpenLead } from "../page-parts/cave-page";
import { gradeLegend } from "../page-parts/lead-entry";
import { pageStart } from "../page-parts/page-start";
import { cavePageFile } from "./addresses";
import { PUBLISHED_STYLE } from "./style";

/** A cave that has a page. A system's QMs include those of its caves. */
export interface ListedCave {
  cave: Cave;
  qms: readonly Qm[];
}

export interface SiteIndex {
  listed: readonly ListedCave[];
  /** The caves that have no QMs. */
  others: readonly Cave[];
  qms: readonly Qm[];
  grades: Readonly<Record<string, string>>;
  downloads: Markup[];
  hasPlans: boolean;
}

const naturally = new Intl.Collator("en", { numeric: true }).compare;

function mostOpenFirst(a: ListedCave, b: ListedCave): number {
  return b.qms.filter(isOpenLead).length - a.qms.filter(isOpenLead).length || naturally(a.cave.id, b.cave.id);
}

function counts(qms: readonly Qm[]): Markup {
  const open = qms.filter(isOpenLead).map(filedGrade);
  const tallies = [...new Set(open)]
    .filter(Boolean)
    .sort(compareGrades)
    .map(
      (grade) =>
        markup` <span class="tally">${gradeBadge({ grade })} ${open.filter((each) => each === grade).length}</span>`,
    );
  return markup`<p>${open.length} open, ${qms.filter(({ status }) => status === "completed").length} completed${tallies}</p>`;
}

function item({ cave, qms }: ListedCave, all: readonly ListedCave[]): Markup {
  const members = all.filter(({ cave: other }) => other !== cave && other.system === cave.id);
  const notes = [hasOwnId(cave) && cave.id, isSystem(cave) && "system"].filter(Boolean).join(", ");
  return markup`<li><a href="${cavePageFile(cave.id)}">${cave.name}</a> <small>${notes}</small>${counts(qms)}${
    members.length > 0 && markup`<ul>\n${members.map((member) => item(member, []))}</ul>`
  }</li>\n`;
}

/** The caves, each under its system. It needs no script. */
export function indexPage({ listed, others, qms, grades, downloads, hasPlans }: SiteIndex): string {
  const all = listed.toSorted(mostOpenFirst);
  const ids = new Set(all.map(({ cave }) => cave.id));
  const outermost = all.filter(({ cave }) => isSystem(cave) || !ids.has(cave.system ?? ""));
  const otherNames = others.map(({ name }) => name).sort(naturally);
  return markup`${pageStart({ title: "Cave leads", style: PUBLISHED_STYLE })}
<body>
<header><h1>Cave leads</h1>
${counts(qms)}${!hasPlans && markup`<p>There are no plans or routes, because no survey was processed.</p>`}
<nav aria-label="Downloads">${downloads}</nav></header>
<main>
${all.length > 0 ? markup`<ul class="caves">\n${outermost.map((each) => item(each, all))}</ul>` : markup`<p>The survey files have no QMs yet. Add some, and publish again.</p>`}
${others.length > 0 && markup`<details><summary>Caves with no QMs (${others.length})</summary><p>${otherNames.join(", ")}</p></details>`}
</main>
<footer>${gradeLegend(qms, grades)}</footer>
</body>
</html>
`.source;
}
