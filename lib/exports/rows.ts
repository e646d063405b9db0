import type { Qm } from "../qm/model";

/** One row of `qms.csv` or `qms.txt`. */
export interface QmRow {
  survey: string;
  date: string;
  name: string;
  grade: string;
  nearestStation: string;
  resolutionStation: string;
  description: string;
}

/** The columns in order, under the headings that scripts written for svx2qm expect. */
export const HEADINGS: Readonly<QmRow> = {
  survey: "Survey name",
  date: "Survey date",
  name: "QM name",
  grade: "Grade",
  nearestStation: "Nearest station",
  resolutionStation: "Resolution station",
  description: "Description",
};

export const COLUMNS = Object.keys(HEADINGS) as (keyof QmRow)[];

/** The table has no status column: an empty resolution means open, so a completed QM must have one. */
function resolutionCell({ status, outcome, typed }: Qm): string {
  if (status === "open") return "";
  if (typed.resolutionStation || status === "removed") return typed.resolutionStation;
  return (outcome === "dead-end" && typed.nearestStation) || (outcome ?? status);
}

export function qmRow(qm: Qm): QmRow {
  const { name, grade, description, typed } = qm;
  return { ...typed, name, grade, description, resolutionStation: resolutionCell(qm) };
}
