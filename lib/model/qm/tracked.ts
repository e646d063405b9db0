import type { Translations } from "../../base/words/translations";
import type { Correctable } from "./correctable";
import type { QmEvent } from "./events";
import type { Planned } from "./plans";
import type { Excerpt, Qm, Resolution } from "./qm";

/** A QM in the database: its status, outcome, completion, grade, description and stations count what people did in the app. */
export interface TrackedQm extends Qm {
  id: string;
  /** Null once all that was done to it in the app is in the files. */
  pending: Pending | null;
  /** Why it waits for a person. */
  attention: Attention | null;
  /** The id of the last event to arrive, for the `basedOn` of the next. */
  latestEvent: string | null;
  /** The trips that mean to visit it while it is open, soonest first. Absent for none. Queries leave out those whose day has passed. */
  planned?: Planned[];
  /** It is open, its description says that it has been done, and nobody has answered that it is still open. */
  saidDone?: true;
}

/** One of the decisions in a disagreement. */
export interface Side extends Resolution {
  completion: string;
  /** Null for what the line has said since it was first read. */
  event: QmEvent | null;
}

/** Values of one field that differ, none of which was given in knowledge of the others. */
export interface Dispute {
  field: Correctable;
  /** `event` is null for the value that the line has. */
  sides: { value: string; event: QmEvent | null }[];
}

/** A QM with what lies behind how it stands. */
export interface QmWithHistory extends TrackedQm {
  /** Oldest first. */
  events: QmEvent[];
  /** The person's tick or reopening that stands. */
  decision: QmEvent | null;
  /** Whether the files lack that decision. */
  isDecisionPending: boolean;
  /** Empty unless decisions disagree. */
  sides: Side[];
  /** The corrections that stand, and those of them and of their undoings that the files lack. */
  edits: QmEvent[];
  unwrittenEdits: QmEvent[];
  /** Empty unless corrections disagree. */
  disputes: Dispute[];
}

export interface QmDetail extends QmWithHistory {
  caveName: string;
  caveTranslations?: Translations;
  surveyTitle: string;
  team: string[];
  excerpt: Excerpt;
}

/** What keeps something that was done in the app out of the survey files. */
export const PENDING_REASONS = {
  ready: "it waits for the next write-back",
  "needs-station": "it waits for the station of the survey that pushed it: tick it again with that station",
  "line-changed":
    "its line has changed since: check that it is still this lead, then tick or reopen it again",
  disputed: "it waits for a decision under Attention",
  "by-hand":
    "its list is hand-edited, and you must change it yourself: in a workbook, mark its row as done or open; in HTML, move the entry between qmtodo.htm and qmdone.htm; for a correction, type the new values",
  "not-writable": "qmtrack cannot write files of its kind: change it in its file yourself",
} as const;

export type Pending = keyof typeof PENDING_REASONS;

/** Why a QM waits for a person. The keys are public. */
export const ATTENTION_REASONS = {
  disagreement: "two decisions disagree, and neither knew of the other",
  "doubtful-match": "it is not clear whether this is a lead that people have worked on",
  stranded: "it or its survey has left the files, and what was done to it never reached them",
} as const;

export type Attention = keyof typeof ATTENTION_REASONS;
