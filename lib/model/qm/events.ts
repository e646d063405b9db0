import type { CorrectedFields } from "./correctable";
import type { Outcome } from "./qm";

/**
 * People tick, reopen, note, undo, add or edit a lead, dismiss a suggestion, keep open a lead that is described as done,
 * and settle a question of which lead is which. The files tick, reopen and edit too. An ingest records that a QM was
 * found, removed or returned, and a restore that it put older events into the history.
 */
export type EventType =
  | "tick"
  | "reopen"
  | "note"
  | "photo"
  | "undo"
  | "add"
  | "edit"
  | "dismiss"
  | "keep-open"
  | "settle"
  | "plan"
  | "found"
  | "removed"
  | "returned"
  | "restored";

/** A lead is `dropped` from a trip that goes on without it. The last two end the whole trip. */
export const PLAN_STATES = ["planned", "dropped", "called-off", "recorded"] as const;

/** What a `plan` event says of a saved trip. It decides nothing about the lead, and is never written back. */
export interface TripPlan {
  id: string;
  day: string;
  team: string;
  state: (typeof PLAN_STATES)[number];
}

/** One entry of a QM's history. */
export interface QmEvent {
  /** Random, and the same in every database that holds the event. */
  id: string;
  type: EventType;
  source: "app" | "file";
  /** A person's name, or the file's. */
  by: string;
  /** When it was recorded, as an ISO 8601 time. */
  at: string;
  /** The day that the person gave. */
  date: string | null;
  /** The day that it was for the person. Null in format 1. */
  day: string | null;
  note: string | null;
  outcome: Outcome | null;
  /** For a `dismiss`, the station that was suggested. */
  resolutionStation: string | null;
  /** For an `undo`, the event that it takes back. */
  undoes: string | null;
  /** For an `add`, the lead as it was typed. For an `edit`, the fields that it changes. For a `keep-open`, the description that was read. */
  grade: string | null;
  description: string | null;
  nearestStation: string | null;
  /** For an `edit`, what each of those fields was for its author. */
  from: CorrectedFields | null;
  /** For a `photo`, the SHA-256 of the picture. */
  photo: string | null;
  /** Only in a `plan`. */
  trip?: TripPlan;
}

/** The day that a record of the event gives. */
export function dayOf({ date, day, at }: Pick<QmEvent, "date" | "day" | "at">): string {
  return date ?? day ?? at.slice(0, 10);
}

export function isDecision({ type }: Pick<QmEvent, "type">): boolean {
  return type === "tick" || type === "reopen";
}

/** An edit that a person made on the site or in the field, as against a change in a file. */
export function isCorrection({ type, source }: Pick<QmEvent, "type" | "source">): boolean {
  return type === "edit" && source === "app";
}

/** The events that nobody took back. */
export function notUndone<E extends QmEvent>(events: readonly E[]): E[] {
  const undone = new Set(events.map((event) => event.undoes));
  return events.filter(({ id }) => !undone.has(id));
}

/** Whether the lead was added on the site, and that was not taken back. */
export function wasAdded(history: readonly QmEvent[]): boolean {
  return notUndone(history).some(({ type }) => type === "add");
}
