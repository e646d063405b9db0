import { isDecision, notUndone, type QmEvent } from "../qm/events";
import { agree, resolutionOf } from "./line-state";

/** An event, with what the rest of its QM's history says about it. */
export interface HistoryEntry {
  event: QmEvent;
  undone: boolean;
  /** A file has caught up with what someone did in the app. */
  confirms: boolean;
}

function confirms(event: QmEvent, earlier: readonly QmEvent[]): boolean {
  if (event.source !== "file") return false;
  if (event.type === "found") return earlier.some(({ type }) => type === "add");
  const decision = notUndone(earlier).findLast((each) => each.source === "app" && isDecision(each));
  return isDecision(event) && decision !== undefined && agree(resolutionOf(event), resolutionOf(decision));
}

/** `history` is all of one QM's events, oldest first. */
export function entryOf(event: QmEvent, history: readonly QmEvent[]): HistoryEntry {
  const place = history.findIndex(({ id }) => id === event.id);
  return {
    event,
    undone: history.some(({ undoes }) => undoes === event.id),
    confirms: confirms(event, history.slice(0, place)),
  };
}
