import { randomUUID } from "node:crypto";
import { ConflictError, InputError } from "../../base/problems/user-error";
import { gistOf, lineStateOf } from "../../model/history/line-state";
import type { LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { verdictOf } from "../../model/history/verdict";
import { isDecision, notUndone } from "../../model/qm/events";
import { isUnwritten, sourceLineOf } from "../../model/qm/qm";
import { qmLabel } from "../../model/qm/wording";
import type { Tx } from "../../store/database/client";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { type QmRecord, restand } from "../../store/queries/sources";
import { newEvent } from "./new-event";

/** The lead that a history may be moved to. */
export function heirOf(source: QmSource, locked: readonly QmSource[], id: string): QmSource {
  const heir = locked.find((each) => each.id === id);
  if (!heir || heir === source) throw new InputError(`moveTo "${id}" is not the id of another QM`);
  if (heir.removed)
    throw new ConflictError(`${qmLabel(heir.lead)} is not in the files either: choose a lead that is`);
  if (!source.removed && !isUnwritten(source.lead))
    throw new ConflictError(
      `${qmLabel(source.lead)} is in the files, so it keeps its history: delete its line first`,
    );
  return heir;
}

export function movedNote(heir: QmSource, note: string | null): string {
  return [`Its history is moved to ${qmLabel(heir.lead)}.`, note].filter(Boolean).join(" ");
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
  const copies = copiesFor(heir, from);
  const history = [...((await historiesOf(tx, [heir.id])).get(heir.id) ?? []), ...copies];
  history.sort((a, b) => a.at.localeCompare(b.at));
  const note = `It takes over the history of ${qmLabel(from.source.lead)} ("${from.source.lead.description}").`;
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
