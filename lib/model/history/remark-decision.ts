import type { Excerpt, UnlistedLead } from "../qm/qm";

/** A possible lead with what helps a person to judge it. */
export interface ShownRemark extends UnlistedLead {
  /** Its line, and one on either side. */
  excerpt: Excerpt;
  /** In full: a later survey that already leaves from its station. */
  laterSurvey: string | null;
}

/** A remark has no id in its file. This is what it is recognised by. */
export interface RemarkMarks extends Pick<UnlistedLead, "survey" | "file" | "sentence"> {
  /** Without its survey, which may be renamed. */
  station: string | null;
  /** The lines of its excerpt. */
  lines: string[];
  surveyDate: string | null;
  /** A digest of the names of its survey's stations. */
  surveyStations: string;
}

/** A remark as it was when someone decided on it. */
export interface SeenRemark extends RemarkMarks {
  /** Its place, from 0, among the remarks of its survey and station that have the very same words, and their number. */
  twin: { place: number; of: number };
  /** The other remarks that it could be taken for once it has gone or changed. */
  lookalikes: Pick<RemarkMarks, "survey" | "sentence">[];
}

export const REMARK_DECISIONS = ["accept", "dismiss", "bring-back"] as const;

/** What a person did with a possible lead. Like an event, it is never changed. */
export interface RemarkDecision {
  /** Random, and the same wherever it is restored. */
  id: string;
  type: (typeof REMARK_DECISIONS)[number];
  by: string;
  at: string;
  remark: SeenRemark;
  /** Of an acceptance: the event that added the QM. Null where the files had that very QM already. */
  addEvent: string | null;
  /** Of a bringing back: the dismissal. */
  undoes: string | null;
}
