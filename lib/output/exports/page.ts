import { type Markup, markup } from "../../base/markup";
import { rangesOf } from "../../model/filters/conditions";
import type { Filter } from "../../model/filters/filter";
import { anchorGiver } from "../../model/qm/anchors";
import { gradeMeaningsOf } from "../../model/qm/grades";
import type { Qm, Status } from "../../model/qm/qm";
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

const SECTIONS: readonly (readonly [Status, string])[] = [
  ["open", "Outstanding"],
  ["completed", "Completed"],
  ["removed", "Removed"],
];

const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** Groups in the order of their names; within each, the QMs as given. */
function grouped(qms: readonly Qm[], nameOf: (qm: Qm) => string): [string, Qm[]][] {
  const groups = new Map<string, Qm[]>();
  for (const qm of qms) {
    const group = groups.get(nameOf(qm));
    if (group) group.push(qm);
    else groups.set(nameOf(qm), [qm]);
  }
  return [...groups].sort(([a], [b]) => naturally(a, b));
}

function byStatus(qms: readonly Qm[]): { status: Status; title: string; members: Qm[] }[] {
  return SECTIONS.map(([status, title]) => ({
    status,
    title,
    members: qms.filter((qm) => qm.status === status),
  })).filter(({ members }) => members.length > 0);
}

function groupSection(name: string, qms: Qm[], level: number, entryOf: (qm: Qm) => Markup): Markup {
  const kind = qms.some((qm) => qm.area) ? "area" : "survey";
  const heading = name ? markup`<span class="${kind}">${name}</span>` : "No area or survey";
  return markup`<section class="group">
<h${level} class="group-heading">${heading}</h${level}>
<ul>
${qms.map(entryOf)}</ul>
</section>
`;
}

function statusSections(qms: readonly Qm[], level: number, entryOf: (qm: Qm) => Markup): Markup[] {
  return byStatus(qms).map(({ status, title, members }) => {
    const groups = grouped(members, (qm) => qm.area || qm.survey);
    return markup`<section class="${status}">
<h${level} class="status-heading">${title} <small>${members.length}</small></h${level}>
${groups.map(([name, group]) => groupSection(name, group, level + 1, entryOf))}</section>
`;
  });
}

function summary(qms: readonly Qm[], filter: Filter | undefined): Markup {
  const counts = byStatus(qms).map(({ title, members }) => `${members.length} ${title.toLowerCase()}`);
  const limits = [
    filter?.grades.length && `grade ${filter.grades.join(", ")}`,
    filter?.kinds.length && `kind ${filter.kinds.join(", ")}`,
    filter?.survey && `survey ${filter.survey}`,
    filter?.year && `year ${filter.year}`,
    filter?.words.length && `words “${filter.words.join(" ")}”`,
    ...(filter ? rangesOf(filter) : []).map(
      ({ key, least, most }) =>
        `${key}${least === null ? "" : ` from ${least} m`}${most === null ? "" : ` up to ${most} m`}`,
    ),
    filter?.near && `within ${filter.near.within} m of ${filter.near.station}`,
  ].filter(Boolean);
  const found = counts.length > 0 ? `QMs: ${counts.join(", ")}.` : "No QMs match. Try fewer filters.";
  return markup`<p>${found}${limits.length > 0 && ` Filtered by ${limits.join("; ")}.`}</p>`;
}

/** The grades in use on the page. */
function gradeKey(qms: readonly Qm[], meanings: PageOptions["grades"]): Markup | false {
  const used = gradeMeaningsOf(qms, meanings);
  const entries = used.map(
    ([grade, meaning]) => markup`<dt>${gradeBadge({ grade })}</dt><dd>${meaning}</dd>\n`,
  );
  return (
    used.length > 0 &&
    markup`<footer>\n<h2 class="status-heading">Grades</h2>\n<dl>\n${entries}</dl>\n</footer>\n`
  );
}

/** `qm.html`: one printable file with no script, for one cave or several. */
export function qmPage(qms: readonly Qm[], { caves, grades, filter }: PageOptions): string {
  const names = new Map(caves.map(({ id, name }) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  const caveTitle = (id: string): Markup =>
    markup`${nameOf(id)}${nameOf(id) !== id && markup` <small>${id}</small>`}`;

  const byCave = grouped(qms, (qm) => qm.cave);
  const shown = byCave.length > 0 ? byCave.map(([id]) => id) : (filter?.caves ?? []);
  const only = shown.length === 1 ? shown[0] : undefined;
  const several = only === undefined;
  const system = caves.find((cave) => isSystem(cave) && filter?.caves.join() === cave.id);
  const subject = system?.id ?? only;

  const anchorOf = anchorGiver();
  const order = new Map(qms.map((qm, index) => [qm, index + 1]));
  const entryOf = (qm: Qm): Markup => pageEntry(qm, anchorOf(qm), order.get(qm) ?? 0);
  // No QM's anchor starts with a tilde.
  const links = shown.map((id, index) => markup`<a href="#~${index + 1}">${nameOf(id)}</a> `);
  const sections = byCave.map(
    ([id, members], index) => markup`<section class="cave" id="~${index + 1}" data-cave="${id}">
${several && markup`<h2 class="cave-heading">${caveTitle(id)}</h2>\n`}${statusSections(members, several ? 3 : 2, entryOf)}</section>
`,
  );

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="qmtrack">
<title>${subject === undefined ? "QM list" : `${nameOf(subject)}: QM list`}</title>
${PAGE_STYLE}
</head>
<body>
<header>
<h1>${subject === undefined ? "QM list" : caveTitle(subject)}</h1>
${summary(qms, filter)}
${byCave.length > 1 && markup`<nav aria-label="Caves">${links}</nav>\n`}</header>
<main>
${sections}</main>
${gradeKey(qms, grades)}</body>
</html>
`.source;
}
