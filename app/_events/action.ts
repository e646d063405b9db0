import type { Phrase } from "@/lib/base/words/phrase";
import type { QmEvent } from "@/lib/model/qm/events";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import type { Described } from "@/lib/model/qm/wording";
import type { Fields } from "./use-post";

export type QmRef = Described &
  Pick<TrackedQm, "id" | "cave" | "name" | "grade" | "mainGrade" | "latestEvent">;

/** Something that a person is about to do to a QM. */
export interface Action {
  type: "tick" | "reopen" | "note" | "edit" | "undo" | "dismiss" | "keep-open" | "settle";
  qm: QmRef;
  /** With these the event lacks only the person's name, and the form asks for no more. */
  fields?: Fields;
  /** The earlier tick or reopening that this one completes or confirms. */
  amends?: { date: string; note?: string };
  /** For an edit that was begun as a tick, what had been typed there. */
  stillGoes?: { note?: string };
  /** For an answer to a question under Attention: what was chosen, and the words after the QM's name once it is saved. */
  answer?: { choice: string; done: Phrase };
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
export function qmRef(qm: QmRef): QmRef {
  const { id, cave, survey, name, grade, description, nearestStation, latestEvent } = qm;
  return {
    id,
    cave,
    survey,
    name,
    grade,
    mainGrade: qm.mainGrade,
    description,
    nearestStation,
    latestEvent,
    surveyTitle: description ? undefined : qm.surveyTitle,
    translations: qm.translations,
  };
}
