import type { QmEvent } from "./events";
import type { Excerpt, Qm } from "./model";

/** A QM in the database: its status, outcome, completion and typed resolution count what people did in the app. */
export interface TrackedQm extends Qm {
  id: string;
}

export interface QmDetail extends TrackedQm {
  caveName: string;
  surveyTitle: string;
  team: string[];
  excerpt: Excerpt;
  /** Oldest first. */
  events: QmEvent[];
}
