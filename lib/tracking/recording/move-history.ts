import { randomUUID } from "node:crypto";
import { ConflictError, InputError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { correctionsOf } from "../../model/history/corrections";
import { editsOf } from "../../model/history/edits";
import { fieldVerdict } from "../../model/history/field-verdict";
import { gistOf, lineStateOf } from "../../model/history/line-state";
import type { LoggedEvent } from "../../model/history/logged-event";
import { OWN_NOTES } from "../../model/history/own-notes";
import type { QmSource } from "../../model/history/qm-source";
import { verdictOf } from "../../model/history/verdict";
import { CORRECTABLE, type CorrectedFields } from "../../model/qm/correctable";
import { isDecision, notUndone } from "../../model/qm/events";
import { isUnwritten, sourceLineOf } from "../../model/qm/qm";
import { qmLabel } from "../../model/qm/wording";
import type { Tx } from "../../store/database/client";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { type QmRecord, restand } from "../../store/queries/sources";
import { editedValues, editFields } from "./edit";
import { newEvent } from "./new-event";

/** The lead that a history may be moved to. */
export function heirOf(source: QmSource, locked: readonly QmSource[], id: string): QmSource {
  const heir = locked.find((each) => each.id === id);
  if (!heir || heir === source)
    throw new InputError(`moveTo "${id}" is not the id of another QM`, phrase("refusal.move.noLead", { id }));
  if (heir.removed)
    throw new ConflictError(
      `${qmLabel(heir.lead)} is not in the files either: choose a lead that is`,
      phrase("refusal.move.toRemoved", { lead: qmLabel(heir.lead) }),
    );
  if (!source.removed && !isUnwritten(source.lead))
    throw new ConflictError(
      `${qmLabel(source.lead)} is in the files, so it keeps its history: delete its line first`,
      phrase("refusal.move.inFiles", { lead: qmLabel(source.lead) }),
    );
  return heir;
}

export function movedNote(heir: QmSource, note: string | null): string {
  return [OWN_NOTES.moved(qmLabel(heir.lead)), note].filter(Boolean).join(" ");
}

/** People's notes and photos, and their ticks and reopenings unless a file overruled them all, as new events of another lead. */
function copiesFor(heir: QmSource, { source, history }: QmRecord): LoggedEvent[] {
  const { decision, sides } = verdictOf(source.lead, history);
  const standingIds = new Set([decision?.id, ...sides.map(({ event }) => event?.id)]);
  const work = notUndone(history).filter((event) => event.source === "app");
  const anyStands = work.some(({ id }) => standingIds.has(id));
  const was = { ...lineStateOf(heir.lead), gist: gistOf(heir.lead) };
  const overruled: string[] = [];
  return work
    .filter((event) => ["note", "photo", "plan"].includes(event.type) || (anyStands && isDecision(event)))
    .map((event) => {
      const copy = { ...event, id: randomUUID(), requestId: null, sourceLine: sourceLineOf(heir.lead) };
      if (!isDecision(event)) return copy;
      if (!standingIds.has(event.id)) overruled.push(copy.id);
      // What stood there knew of what it overruled, and of nothing that was decided on the heir.
      return { ...copy, was, after: standingIds.has(event.id) ? overruled : [] };
    });
}

/** The corrections that never reached the files, with those of their values that the heir can take. */
async function editsFor(tx: Tx, heir: QmRecord, { source, history }: QmRecord): Promise<LoggedEvent[]> {
  const edits = editsOf(history);
  const { fields, disputes } = correctionsOf(source.lead, history);
  const copies = new Map<string, CorrectedFields>();
  for (const field of CORRECTABLE.filter(
    (each) => each in fields || disputes.some(({ field }) => field === each),
  )) {
    for (const { value, edit } of fieldVerdict(field, source.lead, edits).claims) {
      if (!edit) continue;
      try {
        const taken = await editedValues(tx, heir.source, heir.history, { [field]: value });
        copies.set(edit.id, { ...copies.get(edit.id), ...taken });
      } catch (error) {
        // Such as a station of the survey that has gone. The correction stays in the history of the old lead.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  const { lead } = heir.source;
  const inFile = heir.history.filter((event) => event.source === "file");
  return history.flatMap((event) => {
    const values = copies.get(event.id);
    if (!values) return [];
    const blank = { grade: null, description: null, nearestStation: null, requestId: null };
    // It overrules the heir's line, and nothing that people have done to the heir.
    return {
      ...event,
      ...blank,
      ...editFields(values, lead, heir.history, inFile),
      id: randomUUID(),
      sourceLine: sourceLineOf(lead),
    };
  });
}

/**
 * Gives `heir` the work that was done on a lead which turns out to be the same. The log is append-only, so the events
 * are copied. Returns the events that withdraw the lead, if it was added on the site and would still be written.
 */
export async function moveHistory(
  tx: Tx,
  from: QmRecord,
  heir: QmSource,
  settle: LoggedEvent,
): Promise<LoggedEvent[]> {
  const { by, day } = settle;
  const own = (await historiesOf(tx, [heir.id])).get(heir.id) ?? [];
  const copies = [...copiesFor(heir, from), ...(await editsFor(tx, { source: heir, history: own }, from))];
  const history = [...own, ...copies];
  history.sort((a, b) => a.at.localeCompare(b.at));
  const note = OWN_NOTES.takenOver(qmLabel(from.source.lead), from.source.lead.description);
  const arrival = newEvent(heir.lead, history, { type: "settle", source: "app", by, day, note });
  await appendEvents(
    tx,
    [...copies, arrival].map((event) => ({ qmId: heir.id, event })),
  );
  await restand(tx, [heir.id]);
  return notUndone(from.history)
    .filter(({ type }) => type === "add")
    .map(({ id }) =>
      newEvent(from.source.lead, [...from.history, settle], {
        type: "undo",
        source: "app",
        by,
        day,
        undoes: id,
      }),
    );
}
