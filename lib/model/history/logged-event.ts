import { isDecision, type QmEvent } from "../qm/events";
import type { LineState } from "./line-state";
import type { SeenWording } from "./line-wording";

/** An event with what is stored about it but not shown. */
export interface LoggedEvent extends QmEvent {
  /** The order in which events reached this database. */
  serial?: number;
  /** The QM's line at the time. */
  sourceLine: string | null;
  /** Chosen by the sender, so that a form sent twice is recorded once. */
  requestId: string | null;
  /**
   * The newest ticks and reopenings that had been seen; each of them names those before it. For a correction, all the
   * corrections that had been seen. Null in format 1.
   */
  after: string[] | null;
  /** For a tick, a reopening or a settling, the line as it had last been seen. Null in format 1. */
  was: (LineState & { gist: string }) | null;
  /** For a change in a file, the receipts that the line now carries. */
  receipts: string[] | null;
  /** For an edit, what had been seen of the wording of the line. */
  seen: SeenWording | null;
}

export type EventFields = Pick<LoggedEvent, "type" | "source" | "by"> & Partial<Omit<LoggedEvent, "at">>;

export function publicEvent({
  serial,
  sourceLine,
  requestId,
  after,
  was,
  receipts,
  seen,
  ...event
}: LoggedEvent): QmEvent {
  return event;
}

/** Format 1 did not record what had been seen: each event overruled all before it. */
export function isOfFormat1({ after }: LoggedEvent): boolean {
  return after === null;
}

/** The `after` of an event whose author has seen these events. */
export function newestDecisions(seen: readonly LoggedEvent[]): string[] {
  const decisions = seen.filter(isDecision);
  const followed = new Set(decisions.flatMap(({ after }) => after ?? []));
  return decisions.map(({ id }) => id).filter((id) => !followed.has(id));
}

/** The id of the event that reached this database last. A restore can bring one that is dated before others. */
export function lastToArrive(history: readonly LoggedEvent[]): string | null {
  const arrival = ({ serial = Infinity }: LoggedEvent): number => serial;
  return (
    history.reduce((last, event) => (last && arrival(last) > arrival(event) ? last : event), history[0])
      ?.id ?? null
  );
}
