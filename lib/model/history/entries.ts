import type { QmEvent } from "../qm/events";
import { shortStation } from "../survey/names";
import { decisions } from "./standing";

/** An event, with what the rest of its QM's history says about it. */
export interface HistoryEntry {
  event: QmEvent;
  undone: boolean;
  /** A file has caught up with what someone did in the app. */
  confirms: boolean;
}

function sameStation(a: string | null, b: string | null): boolean {
  return a === null || b === null || shortStation(a).toLowerCase() === shortStation(b).toLowerCase();
}

function confirms(event: QmEvent, earlier: readonly QmEvent[]): boolean {
  if (event.source !== "file") return false;
  if (event.type === "found") return earlier.some(({ type }) => type === "add");
  const previous = decisions(earlier).at(-1);
  if (previous?.source !== "app" || previous.type !== event.type) return false;
  // A hand-kept list says that a QM is completed, but not how.
  if (event.outcome === null) return true;
  return (
    event.outcome === previous.outcome && sameStation(event.resolutionStation, previous.resolutionStation)
  );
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
