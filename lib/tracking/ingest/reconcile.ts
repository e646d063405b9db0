import type { Reading } from "../../analysis/repository/reading";
import {
  type Doubt,
  mayBeAddedTwice,
  mayBeAnotherLead,
  mayBeOldLead,
  NO_DOUBT,
} from "../../model/history/doubts";
import { fileEvents, rewritingEvents } from "../../model/history/file-events";
import type { LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { rewordingEvents } from "../../model/history/rewordings";
import { verdictOf } from "../../model/history/verdict";
import { notUndone, type QmEvent } from "../../model/qm/events";
import { sourceLineOf, type SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { appendEvents, historiesOf, type NewEntry } from "../../store/queries/events";
import { wasUpgraded } from "../../store/queries/repository";
import {
  forgetDoubts,
  lockSources,
  type QmRecord,
  restand,
  saveQms,
  sourceDigests,
} from "../../store/queries/sources";
import { newEvent } from "../recording/new-event";
import { surveyNames } from "./survey-names";
import { type Update, updatesFor } from "./updates";

export interface Changes {
  added: number;
  changed: number;
  removed: number;
}

export interface Reconciled extends Changes {
  /** The id of each QM of the reading. */
  ids: Map<SourceQm, string>;
}

/** A plan is for a day or two, and not worth a question. */
function hasWork(history: readonly QmEvent[] = []): boolean {
  return notUndone(history).some(
    ({ source, type }) => source === "app" && type !== "undo" && type !== "plan",
  );
}

function doubtAfter(
  { lead, known, doubt, rival, outlives }: Update,
  before: QmSource | undefined,
  histories: ReadonlyMap<string, LoggedEvent[]>,
  ids: ReadonlyMap<SourceQm, string>,
): Doubt {
  if (rival) return mayBeAddedTwice(lead, { id: ids.get(rival) ?? "", lead: rival });
  if (doubt && !known) return mayBeOldLead(lead, doubt, hasWork(histories.get(doubt.id)));
  if (outlives && hasWork(histories.get(outlives.id))) return mayBeOldLead(lead, outlives, true);
  if (!before) return NO_DOUBT;
  // Where work hangs on a doubt, only a person settles it. Any other goes with the next edit of its line.
  if (before.doubtOf) return { doubt: before.doubt, doubtOf: before.doubtOf };
  const isTicked = doubt && verdictOf(before.lead, histories.get(before.id) ?? []).decision?.type === "tick";
  if (doubt && isTicked) return mayBeAnotherLead(lead, { id: before.id, lead: doubt.lead });
  return sourceLineOf(before.lead) === sourceLineOf(lead) ? { doubt: before.doubt, doubtOf: null } : NO_DOUBT;
}

/** Brings the stored QMs in line with a reading. Events are only ever added. */
export async function reconcileQms(tx: Tx, reading: Reading, isFirstIngest: boolean): Promise<Reconciled> {
  const { ids, updates } = await updatesFor(tx, reading);
  const upgraded = await wasUpgraded(tx);
  const storedIds = updates.flatMap(({ known }) => known?.id ?? []);
  const stored = new Map((await lockSources(tx, storedIds)).map((source) => [source.id, source]));
  const histories = await historiesOf(tx, [...storedIds, ...updates.flatMap(({ doubt }) => doubt?.id ?? [])]);
  const surveysNow = surveyNames(reading.surveys);
  const entries: NewEntry[] = [];
  const returned: string[] = [];
  const records = updates.map((update): QmRecord => {
    const { id, lead, removed } = update;
    const before = stored.get(id);
    const source = { id, lead, removed, ...doubtAfter(update, before, histories, ids) };
    const history = [...(histories.get(id) ?? [])];
    const rewritings = update.doubt ? rewritingEvents(before, source) : [];
    // The first ingest finds everything, which is no news.
    const changes = !before && isFirstIngest ? [] : fileEvents(before, source, !upgraded);
    // A new release may read a line otherwise, which is no change in it.
    const rewordings = before && !upgraded ? rewordingEvents(before.lead, lead, history, surveysNow) : [];
    for (const fields of [...rewritings, ...rewordings, ...changes]) {
      const event = newEvent(lead, history, fields);
      history.push(event);
      entries.push({ qmId: id, event });
      if (event.type === "returned") returned.push(id);
    }
    return { source, history };
  });
  await saveQms(tx, records);
  await appendEvents(tx, entries);
  // A lead that is back in the files is not the one that was taken for it.
  if (returned.length > 0) await forgetDoubts(tx, { about: returned });
  if (upgraded) {
    // A new release stores more about each QM, also about those that are unchanged or removed.
    const saved = new Set(updates.map(({ id }) => id));
    await restand(
      tx,
      (await sourceDigests(tx)).map(({ id }) => id).filter((id) => !saved.has(id)),
    );
  }

  const removed = updates.filter((update) => update.removed).length;
  return { ids, added: updates.length - storedIds.length, changed: storedIds.length - removed, removed };
}
