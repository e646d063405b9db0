import { phrase } from "../../base/words/phrase";
import type { Said } from "../../base/words/said";
import type { SourceQm } from "../../model/qm/qm";
import type { CorrectedFields } from "../interface/writing";
import { asWritten } from "../writing/corrected-text";
import { isStationName } from "./qm-words";

/** Some scripts look for `;QM1` anywhere in a line, and the reader takes a zero-width space for a blank. */
export function asInQmLine(fields: CorrectedFields): CorrectedFields {
  return asWritten(fields, (text) => text.replaceAll("\u200b", "").replace(/;(?=[ [;]{0,8}QM)/gi, ","));
}

export function qmLineRefusal(inFile: SourceQm, { grade, nearestStation }: CorrectedFields): Said | null {
  if (grade !== undefined && /[\s.;]/.test(grade))
    return {
      message: "a grade in a QM line is one word, with no dot or semicolon",
      phrase: phrase("refusal.line.grade"),
    };
  if (nearestStation === undefined) return null;
  if (/\s/.test(nearestStation) || !isStationName(nearestStation))
    return {
      message: "a QM line needs a station, as survey.station",
      phrase: phrase("refusal.line.station"),
    };
  if (inFile.survey !== "" && !nearestStation.includes("."))
    return {
      message: `station ${nearestStation} is in no survey, so a QM line inside one cannot name it`,
      phrase: phrase("refusal.line.outsideSurveys", { station: nearestStation }),
    };
  const wouldBeDeadEnd = inFile.outcome === "pushed" && inFile.resolutionStation === nearestStation;
  return wouldBeDeadEnd
    ? {
        message: "that station pushed the lead, and a QM line that names one station twice is a dead end",
        phrase: phrase("refusal.line.deadEnd"),
      }
    : null;
}
