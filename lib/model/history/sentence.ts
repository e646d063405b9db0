import { type Code, type Phrase, phrase } from "../../base/words/phrase";
import type { Words } from "../../base/words/words";
import type { EventType, QmEvent } from "../qm/events";
import type { Effect } from "./entries";

const BY_PERSON: Partial<Record<EventType, Code>> = {
  tick: "history.person.tick",
  reopen: "history.person.reopen",
  note: "history.person.note",
  photo: "history.person.photo",
  undo: "history.person.undo",
  add: "history.person.add",
  edit: "history.person.edit",
  dismiss: "history.person.dismiss",
  "keep-open": "history.person.keepOpen",
};

const IN_FILE: Partial<Record<EventType, Code>> = {
  tick: "history.file.tick",
  reopen: "history.file.reopen",
  found: "history.file.found",
  removed: "history.file.removed",
  returned: "history.file.returned",
};

const NOT_DECIDING: Partial<Record<Effect, Code>> = {
  confirms: "history.file.confirms",
  disputes: "history.file.disputes",
  none: "history.file.noNews",
};

function codeOf({ type, source }: QmEvent, effect: Effect): Code {
  if (type === "restored") return "history.restored";
  if (source === "app") return BY_PERSON[type] ?? "history.person.settle";
  return NOT_DECIDING[effect] ?? IN_FILE[type] ?? "history.file.edit";
}

/** What the event says has become of the lead, as the messages' `select` names it. */
function stateOf({ type, outcome, resolutionStation }: QmEvent): string {
  if (type === "reopen") return "open";
  if (outcome === "dead-end") return "deadEnd";
  if (outcome === "pushed" || type === "dismiss") return resolutionStation ? "pushedTo" : "pushed";
  return "other";
}

/**
 * The sentence of a history for any event but a plan. Its tags place the person (`by`), the file (`file`), the station
 * that the lead was pushed to (`to`) and the station that it was added at (`at`).
 */
export function sentenceOf(event: QmEvent, effect: Effect, words: Words): Phrase {
  const { date, grade } = event;
  return phrase(codeOf(event, effect), {
    state: stateOf(event),
    hasDate: String(Boolean(date)),
    date: words.date(date ?? ""),
    hasGrade: String(Boolean(grade)),
    grade: grade ?? "",
  });
}
