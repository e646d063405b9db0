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
    was: isDecision(fields) || fields.type === "settle" ? { ...lineStateOf(lead), gist: gistOf(lead) } : null,
    receipts: null,
    from: null,
    seen: null,
    ...fields,
  };
}

/** What the author of a change made in the field says of it, beside the change itself. */
export type Origin = Pick<FieldChange, "id" | "follows">;

/**
 * The events that a sender had seen, who gives the id of the newest that they had, or null for none, and the ids of any
 * later events of their own. An id that this database lacks counts as none: that can raise a question, but overrules
 * nobody. One who gives nothing is up to date.
 */
export function seenUpTo(
  basedOn: string | null | undefined,
  history: readonly LoggedEvent[],
  own: readonly string[] = [],
): LoggedEvent[] {
  if (basedOn === undefined) return [...history];
  const last = history.find(({ id }) => id === basedOn)?.serial ?? -Infinity;
  return history.filter(({ id, serial = Infinity }) => serial <= last || own.includes(id));
}

/** What someone who had `seen` only some of a history knew of its ticks and reopenings. */
export function decisionsSeen(
  seen: readonly LoggedEvent[],
  history: readonly LoggedEvent[],
): Pick<EventFields, "after" | "was"> {
  // The line as it stood before the first change that they missed.
  const was = history.find((event) => !seen.includes(event) && event.source === "file" && event.was)?.was;
  return { after: newestDecisions(seen), ...(was && { was }) };
}
