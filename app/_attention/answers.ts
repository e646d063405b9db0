import { type Correctable, FIELD_NAMES } from "@/lib/model/qm/correctable";
import { dayOf, notUndone } from "@/lib/model/qm/events";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmWithHistory, Side, TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel, statusLabel } from "@/lib/model/qm/wording";
import { type Action, qmRef, type QmRef } from "../_events/action";

/** The event that settles a question one way. */
export type Answer = Action & Required<Pick<Action, "answer" | "fields">>;

/** Repeats one side of a disagreement, now in the knowledge of the others. */
export function keepSide(qm: QmRef, side: Side): Answer {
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
    answer: { choice: "Keep this", done: `is settled: ${statusLabel(side).toLowerCase()}.` },
  };
}

/** Gives a field one of its disputed values, now in the knowledge of the others. */
export function keepValue(qm: QmRef, field: Correctable, value: string): Answer {
  return {
    type: "edit",
    qm: qmRef(qm),
    fields: { [field]: value },
    answer: { choice: "Keep this", done: `has its ${FIELD_NAMES[field]} settled.` },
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
    answer: { choice, done: `has given its history to ${qmLabel(heir)}.` },
  };
}

/** The note is all that tells one such answer from another in the history. */
function settle(qm: QmRef, note: string, answer: Answer["answer"]): Answer {
  return { type: "settle", qm: qmRef(qm), fields: { note }, answer };
}

export function keepApart(qm: QmRef, other: QmRef, choice: string): Answer {
  return settle(qm, `It is not the same lead as ${qmLabel(other)}.`, {
    choice,
    done: "stays a lead of its own.",
  });
}

export function stillTheSame(qm: QmRef): Answer {
  return settle(qm, "It is still the same lead.", { choice: "Still the same lead", done: "keeps its tick." });
}

export function anotherLead(qm: QmRef): Answer {
  return {
    type: "reopen",
    qm: qmRef(qm),
    fields: { note: "The tick was for another lead." },
    answer: { choice: "Another lead", done: "reopened." },
  };
}

/** A lead that never reached the files would wait for its survey for ever, so its adding is taken back. */
export function letGo(qm: QmWithHistory): Answer {
  const answer = { choice: "Let it go", done: "is let go. Its history stays on its page." };
  const adding = isUnwritten(qm) && notUndone(qm.events).find(({ type }) => type === "add");
  return adding
    ? { type: "undo", qm: qmRef(qm), fields: { undoes: adding.id }, answer }
    : settle(qm, "It is let go.", answer);
}
