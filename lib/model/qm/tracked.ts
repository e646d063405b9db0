import type { QmEvent } from "./events";
import type { Excerpt, Qm } from "./qm";

/** A QM in the database: its status, outcome, completion and typed resolution count what people did in the app. */
export interface TrackedQm extends Qm {
  id: string;
  /** Null once all that was done to it in the app is in the files. */
  pending: Pending | null;
}

export interface QmDetail extends TrackedQm {
  caveName: string;
  surveyTitle: string;
  team: string[];
  excerpt: Excerpt;
  /** Oldest first. */
  events: QmEvent[];
}

/** What keeps something that was done in the app out of the survey files. */
export const PENDING_REASONS = {
  ready: "it waits for the next write-back",
  "needs-station": "it waits for the station of the survey that pushed it: tick it again with that station",
  "line-changed":
    "its line has changed since: check that it is still this lead, then tick or reopen it again",
  "by-hand": "its list is hand-edited HTML: move the entry between qmtodo.htm and qmdone.htm yourself",
  "not-writable": "qmtrack cannot write files of its kind: change it in its file yourself",
} as const;

export type Pending = keyof typeof PENDING_REASONS;
