import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { rangesOf } from "../../model/filters/conditions";
import type { Filter } from "../../model/filters/filter";
import { anchorGiver } from "../../model/qm/anchors";
import { gradeMeaningsOf } from "../../model/qm/grades";
import type { Qm, Status } from "../../model/qm/qm";
import { caveText } from "../../model/qm/wording";
import type { Cave } from "../../model/survey/survey";
import { isSystem } from "../../model/survey/systems";
import { gradeBadge, pageEntry } from "./page-entry";
import { PAGE_STYLE } from "./page-style";

export interface PageOptions {
  /** For their names. */
  caves: readonly Cave[];
  /** The meaning of each grade. */
  grades: Readonly<Record<string, string>>;
  /** What chose the QMs. The page states it, so that a printout of some is not taken for all. */
  filter?: Filter;
}

const SECTIONS: readonly Status[] = ["open", "completed", "removed"];

/** Groups in the order of their names; within each, the QMs as given. */
function grouped(qms: readonly Qm[], nameOf: (qm: Qm) => string, words: Words): [string, Qm[]][] {
  const groups = new Map<string, Qm[]>();
  for (const qm of qms) {
    const group = groups.get(nameOf(qm));
    if (group) group.push(qm);
    else groups.set(nameOf(qm), [qm]);
  }
  return [...groups].sort(([a], [b]) => words.compare(a, b));
}

function byStatus(qms: readonly Qm[]): { status: Status; members: Qm[] }[] {
  return SECTIONS.map((status) => ({ status, members: qms.filter((qm) => qm.status === status) })).filter(
    ({ members }) => members.length > 0,
  );
}

function groupSection(
  name: string,
  qms: Qm[],
  level: number,
  entryOf: (qm: Qm) => Markup,
  words: Words,
): Markup {
  const kind = qms.some((qm) => qm.area) ? "area" : "survey";
  const heading = name ? markup`<span class="${kind}">${name}</span>` : words.t("htmlList.noGroup");
  return markup`<section class="group">
<h${level} class="group-heading">${heading}</h${level}>
<ul>
${qms.map(entryOf)}</ul>
</section>
`;
}

function statusSections(
  qms: readonly Qm[],
  level: number,
  entryOf: (qm: Qm) => Markup,
  words: Words,
): Markup[] {
  return byStatus(qms).map(({ status, members }) => {
    const groups = grouped(members, (qm) => qm.area || qm.survey, words);
    return markup`<section class="${status}">
<h${level} class="status-heading">${words.t(`htmlList.section.${status}`)} <small>${words.number(members.length)}</small></h${level}>
${groups.map(([name, group]) => groupSection(name, group, level + 1, entryOf, words))}</section>
`;
  });
}

function limitsOf(filter: Filter, words: Words): string[] {
  const { grades, kinds, survey, year, near } = filter;
  const length = (metres: number): string => words.t("place.metres", { length: metres });
  const ranges = rangesOf(filter).map(({ key, least, most }) => {
    const measure = words.t(`htmlList.measure.${key}`);
    if (least === null) return words.t("htmlList.upTo", { measure, most: length(most!) });
    if (most === null) return words.t("htmlList.from", { measure, least: length(least) });
    return words.t("htmlList.between", { measure, least: length(least), most: length(most) });
  });
  return [
    grades.length > 0 && words.t("htmlList.byGrade", { grades: grades.join(", ") }),
    kinds.length > 0 &&
      words.t("htmlList.byKind", { kinds: kinds.map((kind) => words.t(`kind.name.${kind}`)).join(", ") }),
    survey && words.t("htmlList.bySurvey", { survey }),
    year && words.t("htmlList.byYear", { year: String(year) }),
    filter.words.length > 0 && words.t("htmlList.byWords", { text: filter.words.join(" ") }),
    ...ranges,
    near && words.t("htmlList.within", { length: length(near.within), station: near.station }),
  ].flatMap((limit) => limit || []);
}

function summary(qms: readonly Qm[], filter: Filter | undefined, words: Words): Markup {
  const counts = byStatus(qms)
    .map(({ status, members }) => words.t(`htmlList.count.${status}`, { count: members.length }))
    .join(", ");
  const limits = filter ? limitsOf(filter, words).join("; ") : "";
  const found = counts ? words.t("htmlList.found", { counts }) : words.t("htmlList.noMatch");
  return markup`<p>${found}${limits !== "" && ` ${words.t("htmlList.filteredBy", { limits })}`}</p>`;
}

/** The grades in use on the page. */
function gradeKey(qms: readonly Qm[], meanings: PageOptions["grades"], words: Words): Markup | false {
  const used = gradeMeaningsOf(qms, meanings, words);
  const entries = used.map(
    ([grade, meaning]) => markup`<dt>${gradeBadge({ grade })}</dt><dd>${meaning}</dd>\n`,
  );
  return (
    used.length > 0 &&
    markup`<footer>\n<h2 class="status-heading">${words.t("htmlList.grades")}</h2>\n<dl>\n${entries}</dl>\n</footer>\n`
  );
}

/** `qm.html`: one printable file with no script, for one cave or several. */
export function qmPage(qms: readonly Qm[], { caves, grades, filter }: PageOptions, words: Words): string {
  const names = new Map(caves.map((cave) => [cave.id, caveText(cave, words)]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  const caveTitle = (id: string): Markup =>
    markup`${nameOf(id)}${nameOf(id) !== id && markup` <small>${id}</small>`}`;

  const byCave = grouped(qms, (qm) => qm.cave, words);
  const shown = byCave.length > 0 ? byCave.map(([id]) => id) : (filter?.caves ?? []);
  const only = shown.length === 1 ? shown[0] : undefined;
  const several = only === undefined;
  const system = caves.find((cave) => isSystem(cave) && filter?.caves.join() === cave.id);
  const subject = system?.id ?? only;

  const anchorOf = anchorGiver();
  const order = new Map(qms.map((qm, index) => [qm, index + 1]));
  const entryOf = (qm: Qm): Markup => pageEntry(qm, anchorOf(qm), order.get(qm) ?? 0, words);
  // No QM's anchor starts with a tilde.
  const links = shown.map((id, index) => markup`<a href="#~${index + 1}">${nameOf(id)}</a> `);
  const sections = byCave.map(
    ([id, members], index) => markup`<section class="cave" id="~${index + 1}" data-cave="${id}">
${several && markup`<h2 class="cave-heading">${caveTitle(id)}</h2>\n`}${statusSections(members, several ? 3 : 2, entryOf, words)}</section>
`,
  );

  return markup`<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="qmtrack">
<title>${subject === undefined ? words.t("htmlList.title") : words.t("htmlList.caveTitle", { cave: nameOf(subject) })}</title>
${PAGE_STYLE}
</head>
<body>
<header>
<h1>${subject === undefined ? words.t("htmlList.title") : caveTitle(subject)}</h1>
${summary(qms, filter, words)}
${byCave.length > 1 && markup`<nav aria-label="${words.t("offline.caves")}">${links}</nav>\n`}</header>
<main>
${sections}</main>
${gradeKey(qms, grades, words)}</body>
</html>
`.source;
}
