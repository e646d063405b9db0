import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import type { FilterKeys } from "../../model/filters/conditions";
import { kindsInBits } from "../../model/kinds/kind";
import { compareGrades, filedGrade, gradeKey } from "../../model/qm/grades";
import type { Qm } from "../../model/qm/qm";
import { lastLevels } from "../../model/qm/wording";

type Option = readonly [value: string, label: string];

function distinct(values: string[]): string[] {
  return [...new Set(values)].filter(Boolean);
}

function named(value: string): Option {
  return [value, lastLevels(value, 2)];
}

function choice(label: string, name: string, options: Option[]): Markup {
  return markup`<label>${label} <select name="${name}">${options.map(
    ([value, text]) => markup`<option value="${value}">${text}</option>`,
  )}</select></label>`;
}

/** The fields are named as the filters are. It stays hidden where no script runs. */
export function filterForm(qms: readonly Qm[], keysOf: (qm: Qm) => FilterKeys, words: Words): Markup {
  const any: Option = ["", words.t("offline.any")];
  const grades = distinct(distinct(qms.map(filedGrade)).sort(compareGrades).map(gradeKey));
  const kinds = kindsInBits(qms.reduce((bits, qm) => bits | keysOf(qm).kindBits, 0)).map((kind): Option => [
    kind,
    words.t(`kind.name.${kind}`),
  ]);
  const statuses: Option[] = [
    ["open", words.t("status.open")],
    ["completed", words.t("status.completed")],
    ["all", words.t("offline.all")],
  ];
  const surveys = distinct(qms.map((qm) => qm.survey)).sort(words.compare);
  const years = distinct(qms.map((qm) => qm.date?.slice(0, 4) ?? "")).sort();
  return markup`<form role="search" hidden><label>${words.t("offline.search")} <input type="search" name="q"></label>
${choice(words.t("offline.grade"), "grade", [any, ...grades.map(named)])}
${kinds.length > 0 && choice(words.t("offline.kind"), "kind", [any, ...kinds])}
${choice(words.t("offline.status"), "status", statuses)}
${choice(words.t("offline.survey"), "survey", [any, ...surveys.map(named)])}
${choice(words.t("offline.year"), "year", [any, ...years.map(named)])}</form>`;
}

export function matchCount(count: number, words: Words): string {
  return count > 0 ? words.t("offline.matches", { count }) : words.t("offline.noMatch");
}
