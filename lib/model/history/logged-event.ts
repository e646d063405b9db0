import type { QmEvent } from "../qm/events";
/** An event with what is stored about it but not shown. */
export interface LoggedEvent extends QmEvent {
  /** The QM's line at the time, by which write-back sees that someone has edited it since. */
  sourceLine: string | null;
  /** Chosen by the sender, so that a form sent twice is recorded once. */
  requestId: string | null;
}

export type EventFields = Pick<LoggedEvent, "type" | "source" | "by"> &
  Partial<Omit<LoggedEvent, "id" | "at">>;

export function publicEvent({ sourceLine, requestId, ...event }: LoggedEvent): QmEvent {
  return event;
}
