import { keepApostrophe } from "../../base/csv/formula-guard";
import { csvTable } from "../../base/csv/table";
import { parseListNumber } from "../../model/qm/list-number";
import { LIST_COLUMNS, LIST_HEADINGS, type ListRow } from "../../model/qm/list-row";
import type { Qm } from "../../model/qm/qm";

/** What a row of `qm.csv` is made from, all of which `qm.html` shows too. */
export type Tabled = Pick<
  Qm,
  | "cave"
  | "survey"
  | "name"
  | "grade"
  | "date"
  | "status"
  | "outcome"
  | "description"
  | "area"
  | "completion"
  | "attributes"
> & { typed: Pick<Qm["typed"], "nearestStation" | "resolutionStation"> };

/**
 * A list number for a QM of a survey file: `Q2024-2.vestry-03`. The survey is part of it because a serial
 * counted through the cave would change whenever a QM was added.
 */
function surveyedNumber({ cave, survey, name, date }: Tabled): string {
  const own = cave.replace(/^\d{4}-(?=\d)/, "");
  const levels = survey.split(".");
  const place = [own, ...levels.slice(levels.indexOf(own) + 1)].join(".").replace(/[^\p{L}\p{N}_.-]/gu, "_");
  const [, digits, letter = ""] = /(?:^|\D)(\d{1,5})([a-z]?)$/i.exec(name) ?? [];
  const serial = digits ? digits.padStart(2, "0") + letter : "XX";
  return `Q${date?.slice(0, 4) ?? "0000"}-${place}-${serial}`;
}

/** Any completion description means completed, so a completed QM must have one. */
function completionCell({ status, outcome, completion, typed }: Tabled): string {
  if (status !== "completed") return status === "open" ? "" : completion;
  const station = outcome === "pushed" && typed.resolutionStation !== "pushed" && typed.resolutionStation;
  if (completion)
    return station && !completion.includes(station) ? `${completion} (to ${station})` : completion;
  if (outcome === "pushed") return station ? `Pushed to ${station}` : "Pushed";
  return outcome === "dead-end" ? "Dead end" : "Completed";
}

export function listRowOf(qm: Tabled): ListRow {
  const { [LIST_HEADINGS.page]: page = "", [LIST_HEADINGS.comment]: comment, ...others } = qm.attributes;
  const surveyed = qm.survey !== "" && !parseListNumber(qm.name);
  const remarks = [
    comment,
    surveyed && `${qm.name} of ${qm.survey}`,
    ...Object.entries(others).map(([key, value]) => `${key}: ${value}`),
    qm.status === "removed" && "No longer in the files",
  ];
  return {
    number: surveyed ? surveyedNumber(qm) : qm.name,
    grade: qm.grade,
    area: qm.area,
    description: qm.description,
    page,
    station: qm.typed.nearestStation,
    completion: completionCell(qm),
    comment: remarks.filter(Boolean).join("; "),
  };
}

/** `qm.csv`, in the order given and with no byte order mark. */
export function listCsv(rows: readonly ListRow[]): string {
  return csvTable(
    [LIST_HEADINGS, ...rows].map((row) => LIST_COLUMNS.map((name) => keepApostrophe(row[name]))),
  );
}
