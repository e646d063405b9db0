import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { compareGrades, filedGrade } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { caveText, hasOwnId } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { isSystem } from "../../model/survey/systems";
import { gradeBadge } from "../exports/page-entry";
import { isOpenLead, statusCounts } from "../page-parts/cave-page";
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

function mostOpenFirst(caves: readonly ListedCave[], words: Words): ListedCave[] {
  const openIn = ({ qms }: ListedCave): number => qms.filter(isOpenLead).length;
  return caves.toSorted((a, b) => openIn(b) - openIn(a) || words.compare(a.cave.id, b.cave.id));
}

function counts(qms: readonly Qm[], words: Words): Markup {
  const open = qms.filter(isOpenLead).map(filedGrade);
  const tallies = [...new Set(open)]
    .filter(Boolean)
    .sort(compareGrades)
    .map(
      (grade) =>
        markup` <span class="tally">${gradeBadge({ grade })} ${words.number(open.filter((each) => each === grade).length)}</span>`,
    );
  return markup`<p>${statusCounts(qms, words)}${tallies}</p>`;
}

function item({ cave, qms }: ListedCave, all: readonly ListedCave[], words: Words): Markup {
  const members = all.filter(({ cave: other }) => other !== cave && other.system === cave.id);
  const notes = [hasOwnId(cave) && cave.id, isSystem(cave) && words.t("published.system")]
    .filter(Boolean)
    .join(", ");
  return markup`<li><a href="${cavePageFile(cave.id)}">${caveText(cave, words)}</a> <small>${notes}</small>${counts(qms, words)}${
    members.length > 0 && markup`<ul>\n${members.map((member) => item(member, [], words))}</ul>`
  }</li>\n`;
}

/** The caves, each under its system. It needs no script. */
export function indexPage(
  { listed, others, qms, grades, downloads, hasPlans }: SiteIndex,
  words: Words,
): string {
  const all = mostOpenFirst(listed, words);
  const ids = new Set(all.map(({ cave }) => cave.id));
  const outermost = all.filter(({ cave }) => isSystem(cave) || !ids.has(cave.system ?? ""));
  const otherNames = others.map((cave) => caveText(cave, words)).sort(words.compare);
  const title = words.t("published.title");
  return markup`${pageStart({ title, style: PUBLISHED_STYLE }, words)}
<body>
<header><h1>${title}</h1>
${counts(qms, words)}${!hasPlans && markup`<p>${words.t("published.noPlans")}</p>`}
<nav aria-label="${words.t("published.downloads")}">${downloads}</nav></header>
<main>
${all.length > 0 ? markup`<ul class="caves">\n${outermost.map((each) => item(each, all, words))}</ul>` : markup`<p>${words.t("published.noQms")}</p>`}
${others.length > 0 && markup`<details><summary>${words.t("published.others", { count: others.length })}</summary><p>${otherNames.join(", ")}</p></details>`}
</main>
<footer>${gradeLegend(qms, grades, words)}</footer>
</body>
</html>
`.source;
}
