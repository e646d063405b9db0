import type { Outcome } from "./qm";

/**
 * People tick, reopen, note, undo, add a lead and dismiss a suggestion. The files tick and reopen too, and an ingest records that a QM was
 * found, removed or returned.
 */
export type EventType =
  "tick" | "reopen" | "note" | "undo" | "add" | "dismiss" | "found" | "removed" | "returned";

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
  note: string | null;
  outcome: Outcome | null;
  /** For a `dismiss`, the station that was suggested. */
  resolutionStation: string | null;
  /** For an `undo`, the event that it takes back. */
  undoes: string | null;
}
