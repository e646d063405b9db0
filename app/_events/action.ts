import type { QmEvent } from "@/lib/qm/events";
import type { TrackedQm } from "@/lib/qm/tracked";

export type QmRef = Pick<TrackedQm, "id" | "cave" | "survey" | "name" | "grade" | "description">;

/** Something that a person is about to do to a QM. */
export interface Action {
  type: "tick" | "reopen" | "note" | "undo";
  qm: QmRef;
  undoes?: string;
}

/** The API's answer to an event. */
export interface Saved {
  event: QmEvent;
  qm: TrackedQm;
  /** Someone else's tick that stood when this one arrived. */
  alreadyTicked: QmEvent | null;
  warning: string | null;
}

/** Only what a form shows, so that no more is sent to the browser. */
export function qmRef({ id, cave, survey, name, grade, description }: QmRef): QmRef {
  return { id, cave, survey, name, grade, description };
}
