import { randomUUID } from "node:crypto";
import type { QmEvent } from "../../model/qm/events";
import type { SourceQm } from "../../model/qm/qm";

/** An event with what is stored about it but not shown. */
export interface LoggedEvent extends QmEvent {
  /** The QM's line at the time, by which write-back sees that someone has edited it since. */
  sourceLine: string | null;
  /** Chosen by the sender, so that a form sent twice is recorded once. */
  requestId: string | null;
}

export type EventFields = Pick<LoggedEvent, "type" | "source" | "by"> &
  Partial<Omit<LoggedEvent, "id" | "at">>;

export function sourceLineOf({ excerpt, line }: SourceQm): string | null {
  return excerpt.lines[line - excerpt.firstLine] ?? null;
}

/** The next event of a QM's history. */
export function newEvent(lead: SourceQm, history: readonly QmEvent[], fields: EventFields): LoggedEvent {
  // A laptop that lost power may wake with its clock set back; the newest event must still sort last.
  const previous = history.at(-1);
  const at = Math.max(Date.now(), previous ? Date.parse(previous.at) + 1 : 0);
  return {
    id: randomUUID(),
    at: new Date(at).toISOString(),
    date: null,
    note: null,
    outcome: null,
    resolutionStation: null,
    undoes: null,
    requestId: null,
    sourceLine: sourceLineOf(lead),
    ...fields,
  };
}

export function publicEvent({ sourceLine, requestId, ...event }: LoggedEvent): QmEvent {
  return event;
}
