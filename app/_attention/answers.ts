import { phrase } from "@/lib/base/words/phrase";
import type { Correctable } from "@/lib/model/qm/correctable";
import { dayOf, notUndone } from "@/lib/model/qm/events";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmWithHistory, Side, TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel, statusInSentence } from "@/lib/model/qm/wording";

import type { Words } from "@/lib/base/words/words";
import { OWN_NOTES } from "@/lib/model/history/own-notes";
import { type Action, qmRef, type QmRef } from "../_events/action";

/** The event that settles a question one way. */
export type Answer = Action & Required<Pick<Action, "answer" | "fields">>;

/** Repeats one side of a disagreement, now in the knowledge of the others. */
export function keepSide(qm: QmRef, side: Side, words: Words): Answer {
  const onSite = side.event?.source === "app" ? side.event : null;
  const note = onSite ? onSite.note : side.completion.slice(0, FIELD_LIMITS.note);
  return {
    type: side.status === "open" ? "reopen" : "tick",
    qm: qmRef(qm),
    fields: {
      outcome: side.outcome ?? undefined,
      resolutionStation: (side.outcome === "pushed" && side.resolutionStation) || undefined,
      date: onSite ? dayOf(onSite) : undefined,
      note: note || undefined,
    },
    answer: {
      choice: words.t("attention.keepThis"),
      done: phrase("attention.done.settled", { status: statusInSentence(side, words) }),
    },
  };
}

/** Gives a field one of its disputed values, now in the knowledge of the others. */
export function keepValue(qm: QmRef, field: Correctable, value: string, words: Words): Answer {
  return {
    type: "edit",
    qm: qmRef(qm),
    fields: { [field]: value },
    answer: { choice: words.t("attention.keepThis"), done: phrase("attention.done.field", { field }) },
  };
}

export function canInherit({ status, attention }: Pick<TrackedQm, "status" | "attention">): boolean {
  return status !== "removed" && attention !== "stranded";
}

/** A lead that is in the files keeps its history. */
export function canMove(from: TrackedQm, heir: TrackedQm): boolean {
  return (from.status === "removed" || isUnwritten(from)) && canInherit(heir);
}

export function moveHistory(from: QmRef, heir: QmRef, choice: string): Answer {
  return {
    type: "settle",
    qm: qmRef(from),
    fields: { moveTo: heir.id },
    answer: { choice, done: phrase("attention.done.moved", { heir: qmLabel(heir) }) },
  };
}

/** The note is all that tells one such answer from another in the history. */
function settle(qm: QmRef, note: string, answer: Answer["answer"]): Answer {
  return { type: "settle", qm: qmRef(qm), fields: { note }, answer };
}

export function keepApart(qm: QmRef, other: QmRef, choice: string): Answer {
  return settle(qm, OWN_NOTES.keptApart(qmLabel(other)), {
    choice,
    done: phrase("attention.done.apart"),
  });
}

export function stillTheSame(qm: QmRef, words: Words): Answer {
  return settle(qm, OWN_NOTES.sameLead, {
    choice: words.t("attention.stillSame"),
    done: phrase("attention.done.same"),
  });
}

export function anotherLead(qm: QmRef, words: Words): Answer {
  return {
    type: "reopen",
    qm: qmRef(qm),
    fields: { note: OWN_NOTES.anotherLead },
    answer: { choice: words.t("attention.anotherLead"), done: phrase("attention.done.reopened") },
  };
}

/** A lead that never reached the files would wait for its survey for ever, so its adding is taken back. */
export function letGo(qm: QmWithHistory, words: Words): Answer {
  const answer = { choice: words.t("attention.letGo"), done: phrase("attention.done.letGo") };
  const adding = isUnwritten(qm) && notUndone(qm.events).find(({ type }) => type === "add");
  return adding
    ? { type: "undo", qm: qmRef(qm), fields: { undoes: adding.id }, answer }
    : settle(qm, OWN_NOTES.letGo, answer);
}
