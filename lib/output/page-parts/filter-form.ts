import { type Markup, markup } from "../../base/markup";
import { counted } from "../../base/text/counted";
import { type FilterKeys, filterKeys } from "../../model/filters/conditions";
import { kindsInBits } from "../../model/kinds/kind";
import { compareGrades, filedGrade, gradeKey } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { lastLevels } from "../../model/qm/wording";

function distinct(values: string[]): string[] {
  return [...new Set(values)].filter(Boolean).sort();
}

function choice(label: string, name: string, values: string[]): Markup {
  return markup`<label>${label} <select name="${name}"><option value="">Any</option>${values.map(
    (value) => markup`<option value="${value}">${lastLevels(value, 2)}</option>`,
  )}</select></label>`;
}

/** The fields are named as the filters are. It stays hidden where no script runs. Give `keysOf` where keys are kept. */
export function filterForm(qms: readonly Qm[], keysOf: (qm: Qm) => FilterKeys = filterKeys): Markup {
  const kinds = kindsInBits(qms.reduce((bits, qm) => bits | keysOf(qm).kindBits, 0));
  const grades = new Set(distinct(qms.map(filedGrade)).sort(compareGrades).map(gradeKey));
  return markup`<form role="search" hidden><label>Search <input type="search" name="q"></label>
${choice("Grade", "grade", [...grades])}
${kinds.length > 0 && choice("Kind", "kind", kinds)}
<label>Status <select name="status"><option value="open">Open</option><option value="completed">Completed</option><option value="all">All</option></select></label>
${choice("Survey", "survey", distinct(qms.map((qm) => qm.survey)))}
${choice("Year", "year", distinct(qms.map((qm) => qm.date?.slice(0, 4) ?? "")))}</form>`;
}

export function matchCount(count: number): string {
  return count > 0 ? counted(count, "lead") : "No leads match. Try fewer filters.";
}
