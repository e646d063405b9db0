import type { SourceQm } from "../../model/qm/qm";
import type { CorrectedFields } from "../interface/writing";
import { asWritten } from "../writing/corrected-text";
import { isStationName } from "./qm-words";

/** Some scripts look for `;QM1` anywhere in a line, and the reader takes a zero-width space for a blank. */
export function asInQmLine(fields: CorrectedFields): CorrectedFields {
  return asWritten(fields, (text) => text.replaceAll("\u200b", "").replace(/;(?=[ [;]{0,8}QM)/gi, ","));
}

export function qmLineRefusal(inFile: SourceQm, { grade, nearestStation }: CorrectedFields): string | null {
  if (grade !== undefined && /[\s.;]/.test(grade))
    return "a grade in a QM line is one word, with no dot or semicolon";
  if (nearestStation === undefined) return null;
  if (/\s/.test(nearestStation) || !isStationName(nearestStation))
    return "a QM line needs a station, as survey.station";
  if (inFile.survey !== "" && !nearestStation.includes("."))
    return `station ${nearestStation} is in no survey, so a QM line inside one cannot name it`;
  const wouldBeDeadEnd = inFile.outcome === "pushed" && inFile.resolutionStation === nearestStation;
  return wouldBeDeadEnd
    ? "that station pushed the lead, and a QM line that names one station twice is a dead end"
    : null;
}
