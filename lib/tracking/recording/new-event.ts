import { randomUUID } from "node:crypto";
import { localDay } from "../../base/local-day";
import type { FieldChange } from "../../model/field/change";
import { gistOf, lineStateOf } from "../../model/history/line-state";
import { type EventFields, type LoggedEvent, newestDecisions } from "../../model/history/logged-event";
import { isDecision } from "../../model/qm/events";
import { sourceLineOf, type SourceQm } from "../../model/qm/qm";

/** The next event of a QM's history. Unless `fields` say otherwise, its author has seen that history and this line. */
export function newEvent(lead: SourceQm, history: readonly LoggedEvent[], fields: EventFields): LoggedEvent {
  // A laptop that lost power may wake with its clock set back; the newest event must still sort last.
  const previous = history.at(-1);
  const at = Math.max(Date.now(), previous ? Date.parse(previous.at) + 1 : 0);
  return {
    id: randomUUID(),
    at: new Date(at).toISOString(),
    date: null,
    day: fields.source === "app" ? localDay() : null,
    grade: null,
    description: null,
    nearestStation: null,
    photo: null,
    note: null,
    outcome: null,
    resolutionStation: null,
    undoes: null,
    requestId: null,
    sourceLine: sourceLineOf(lead),
    after: newestDecisions(history),
    was: isDecision(fields) ? { ...lineStateOf(lead), gist: gistOf(lead) } : null,
    receipts: null,
    ...fields,
  };
}

/** What the author of a change made in the field says of it, beside the change itself. */
export type Origin = Pick<FieldChange, "id" | "follows">;

/**
 * What a sender had seen, who gives the id of the newest event that they had, or null for none, and the ids of any
 * later events of their own. An id that this database lacks counts as none: that can raise a question, but overrules
 * nobody.
 */
export function seenUpTo(
  basedOn: string | null,
  history: readonly LoggedEvent[],
  own: readonly string[] = [],
): Pick<EventFields, "after" | "was"> {
  const last = history.find(({ id }) => id === basedOn)?.serial ?? -Infinity;
  const isSeen = ({ id, serial = Infinity }: LoggedEvent): boolean => serial <= last || own.includes(id);
  // The line as it stood before the first change that they missed.
  const was = history.find((event) => !isSeen(event) && event.source === "file" && event.was)?.was;
  return { after: newestDecisions(history.filter(isSeen)), ...(was && { was }) };
}
