import { givenFields, isSameValue } from "../qm/correctable";
import { isDecision, type QmEvent } from "../qm/events";
import { correctionsOf } from "./corrections";
import { Knowledge } from "./knowledge";
import { agree, resolutionOf } from "./line-state";
import type { LoggedEvent } from "./logged-event";

/**
 * What a change in a file meant when it came. It `confirms` where the file caught up with the site, and `disputes`
 * where it said something new against another decision. A stash, a checkout or a late patch has `none`.
 */
export type Effect = "decides" | "confirms" | "disputes" | "none";

/** An event, with what the rest of its QM's history says about it. */
export interface HistoryEntry {
  event: QmEvent;
  undone: boolean;
  effect: Effect;
}

/** Whether a change of wording in a file gave the line only what the site had. */
function onlyCaughtUp(event: LoggedEvent, history: readonly LoggedEvent[]): boolean {
  const wanted = event.seen ? correctionsOf(event.seen.line, history.slice(0, -1)).fields : {};
  return givenFields(event).every(([field, value]) => {
    const onSite = wanted[field];
    return onSite !== undefined && isSameValue(field, onSite, value);
  });
}

/** Of the last of these events. */
function effectOf(history: readonly LoggedEvent[]): Effect {
  const event = history.at(-1);
  if (event?.source !== "file") return "decides";
  if (event.type === "found") return history.some(({ type }) => type === "add") ? "confirms" : "decides";
  if (event.type === "edit") return onlyCaughtUp(event, history) ? "confirms" : "decides";
  const siteHadDecided = history.some((each) => each.source === "app" && isDecision(each));
  if (!isDecision(event) || !siteHadDecided) return "decides";

  const line = { ...resolutionOf(event), completion: event.note ?? "", receipts: event.receipts ?? [] };
  const knowledge = new Knowledge(line, history);
  const standing = knowledge.standing();
  const allAgree = standing.every(({ says }) => agree(says, line));
  if (allAgree && standing.some(({ kind }) => kind === "decision")) return "confirms";
  const stands = standing.some((fact) => fact === knowledge.line || fact.event === event);
  if (!stands) return "none";
  return allAgree ? "decides" : "disputes";
}

/** `history` is all of one QM's events, oldest first. */
export function entryOf(event: QmEvent, history: readonly LoggedEvent[]): HistoryEntry {
  const place = history.findIndex(({ id }) => id === event.id);
  return {
    event,
    undone: history.some(({ undoes }) => undoes === event.id),
    effect: effectOf(history.slice(0, place + 1)),
  };
}
