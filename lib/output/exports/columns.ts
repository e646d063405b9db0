// Apart from the rows, so that svx2qm starts without the languages.
import type { QmRow } from "./rows";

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
