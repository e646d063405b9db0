import { gistOf } from "../../model/history/line-state";
import { differing } from "../../model/history/line-wording";
import { type EventFields, type LoggedEvent, newestDecisions } from "../../model/history/logged-event";
import { CORRECTABLE, givenFields } from "../../model/qm/correctable";
import { sourceLineOf, type SourceQm } from "../../model/qm/qm";
/** How long the same form, sent again with no `requestId`, is taken for a repeat. */
const REPEAT_WINDOW_MS = 60_000;

function sameForm(event: LoggedEvent, fields: EventFields): boolean {
  const keys = ["type", "source", "by", "date", "note", "outcome", "resolutionStation", "undoes"] as const;
  return [...keys, ...CORRECTABLE].every((key) => event[key] === (fields[key] ?? null));
}

/** The same words from someone who has since learnt of another decision are a new decision, which settles the matter. */
function knowsNoMore(
  last: LoggedEvent,
  history: readonly LoggedEvent[],
  { after, seen }: EventFields,
): boolean {
  const sawOtherWording = last.seen && seen && givenFields(differing(seen.line, last.seen.line)).length > 0;
  if (sawOtherWording) return false;
  const known = after ?? newestDecisions(history);
  return last.after === null || known.every((id) => id === last.id || last.after?.includes(id));
}

/**
 * The event that a request only repeats. A `requestId` that comes back with other content is a form edited after a
 * lost answer, and is recorded too.
 */
export function repeatOf(
  lead: SourceQm,
  history: readonly LoggedEvent[],
  fields: EventFields,
): LoggedEvent | undefined {
  if (fields.id) return history.find(({ id }) => id === fields.id);
  if (fields.requestId)
    return history.find((event) => event.requestId === fields.requestId && sameForm(event, fields));
  const last = history.at(-1);
  if (!last || !sameForm(last, fields)) return undefined;
  const isRecent = Date.now() - Date.parse(last.at) < REPEAT_WINDOW_MS;
  const isSameLine = last.sourceLine === sourceLineOf(lead);
  // Confirming a late tick repeats its words, but of the lead as it now reads.
  const sawSameLead = !last.was || last.was.gist === (fields.was?.gist ?? gistOf(lead));
  return isRecent && isSameLine && sawSameLead && knowsNoMore(last, history, fields) ? last : undefined;
}
