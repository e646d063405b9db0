import { english } from "../../base/languages/catalogues";
import { parseListNumber } from "../../model/qm/list-number";
import type { Qm } from "../../model/qm/qm";
import { attributeTexts, isAside, leadText } from "../../model/qm/wording";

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

/** The table has no status column: an empty resolution means open, so a completed QM must have one. */
function resolutionCell({ status, outcome, typed }: Qm): string {
  if (status === "open") return "";
  if (typed.resolutionStation || status === "removed") return typed.resolutionStation;
  return (outcome === "dead-end" && typed.nearestStation) || (outcome ?? status);
}

/** There is no column for attributes, so those of a survey's lead follow its description. A list has `qm.csv` for its own. */
function descriptionCell(qm: Qm): string {
  const notes = [
    ...(isAside(qm) ? [english().t("status.aside").toLowerCase()] : []),
    ...(parseListNumber(qm.name) ? [] : attributeTexts(qm)),
  ];
  return notes.length > 0 ? `${qm.description} [${notes.join("; ")}]`.trimStart() : qm.description;
}

export function qmRow(qm: Qm): QmRow {
  const { name, grade, typed } = qm;
  return { ...typed, name, grade, description: descriptionCell(qm), resolutionStation: resolutionCell(qm) };
}

/** Text is for people, so there the survey's title stands in for a missing description. */
export function qmTextRow(qm: Qm): QmRow {
  return qmRow(qm.surveyTitle === undefined ? qm : { ...qm, description: leadText(qm, english()) });
}
