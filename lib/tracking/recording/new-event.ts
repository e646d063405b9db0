import { randomUUID } from "node:crypto";
import type { EventFields, LoggedEvent } from "../../model/history/logged-event";
import type { QmEvent } from "../../model/qm/events";
import { sourceLineOf, type SourceQm } from "../../model/qm/qm";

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
