import { phrase } from "../../base/words/phrase";
import type { Said } from "../../base/words/said";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import type { CorrectedFields } from "../interface/writing";
import { asWritten } from "../writing/corrected-text";
import { quotable } from "./text";

/** Flags that say what is at a station, whether or not a lead is. */
const FLAGS_OF_PLACE = ["entrance", "sink", "spring", "doline", "arch", "overhang", "fixed"];

export const STATION_NAME = /^[\w'*+,./-]+$/;

/** Therion stops at a character of four bytes, such as an emoji. */
export function asInTherion(fields: CorrectedFields): CorrectedFields {
  return asWritten(fields, (text) => quotable(text).replace(/[^\0-\uffff]/gu, "?"));
}

/** Any text and code can be written. A lead can be moved only where its one `station` command holds nothing else. */
export function continuationRefusal(inFile: SourceQm, { nearestStation }: CorrectedFields): Said | null {
  if (nearestStation === undefined || nearestStation === inFile.nearestStation) return null;
  if (inFile.drawn)
    return {
      message: "a drawn lead takes its station from the drawing: move its point there",
      phrase: phrase("refusal.line.drawn"),
    };
  const prefix = inFile.survey && `${inFile.survey}.`;
  if (!nearestStation.startsWith(prefix) || !STATION_NAME.test(nearestStation.slice(prefix.length)))
    return {
      message: `a flagged station can only be changed for another of its own survey, ${inFile.survey}`,
      phrase: phrase("refusal.line.ownSurvey", { survey: inFile.survey }),
    };
  if (isUnwritten(inFile)) return null;
  if (inFile.alsoAt)
    return {
      message: "the lead is flagged or drawn in several places: move it in the files",
      phrase: phrase("refusal.line.severalPlaces"),
    };
  const flag = FLAGS_OF_PLACE.find((each) => Object.hasOwn(inFile.attributes, each));
  return flag
    ? {
        message: `its station is also flagged "${flag}", which would move with it: move the lead in its file`,
        phrase: phrase("refusal.line.otherFlag", { flag }),
      }
    : null;
}
