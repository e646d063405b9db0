import { phrase } from "../../base/words/phrase";
import { ownStation } from "../../model/qm/qm";
import type { NewLeads } from "../interface/format";
import { stationLeadName } from "./lead-names";
export function stationTaken(station: string): string {
  return `station ${station} has a comment or a continuation already, and Therion keeps only one: put the lead on a station beside it`;
}

/** A lead that is made from a station's own comment is meant to take its place. */
export function isCommentOf(station: string, madeFrom: string | null): boolean {
  const [keyword, name] = madeFrom?.trim().split(/\s+/) ?? [];
  return keyword === "station" && name === station;
}

/** A new lead is a station with the `continuation` flag, and its grade is that station's `code`. */
export const NEW_CONTINUATIONS: NewLeads = {
  takesOwnGrades: true,
  asWritten: (lead) => ({
    ...lead,
    format: "therion-station",
    name: stationLeadName(ownStation(lead)),
    ownGrade: true,
    attributes: { code: lead.grade },
    typed: { ...lead.typed, nearestStation: ownStation(lead), grade: lead.grade },
  }),
  refusal(lead, survey, others, madeFrom) {
    const station = ownStation(lead);
    const flagged = others.some(
      (other) => other.format === lead.format && other.nearestStation === lead.nearestStation,
    );
    const wouldLoseComment = survey.commented?.includes(station) && !isCommentOf(station, madeFrom);
    return flagged || wouldLoseComment
      ? { message: stationTaken(station), phrase: phrase("refusal.line.stationTaken", { station }) }
      : null;
  },
};
