import { idOfAdded, newId } from "../../analysis/identity/new-id";
import { UserError } from "../../base/problems/user-error";
import { mayBeAddedTwice, mayBeAnotherLead, mayBeOldLead, NO_DOUBT } from "../../model/history/doubts";
import { resolutionKey } from "../../model/history/file-events";
import { isOfFormat1, type LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { renamingEvents } from "../../model/history/rewordings";
import { isCorrection, isDecision } from "../../model/qm/events";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import { surveyOfStation } from "../../model/survey/names";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { nextQmName } from "../../store/queries/next-number";
import { appendRemarkDecisions } from "../../store/queries/remark-decisions";
import { ingestedPath } from "../../store/queries/repository";
import { addCaves } from "../../store/queries/save-caves";
import {
  forgetDoubts,
  idsInSurvey,
  loadSources,
  lockSources,
  restand,
  saveDoubt,
  saveQms,
  sourceDigests,
} from "../../store/queries/sources";
import { decidedRemarks } from "../../store/queries/unlisted";
import { caveIds, ownersOf } from "../../store/queries/work";
import { newEvent } from "../recording/new-event";
import type { Backup, BackupLead } from "./format";
import { type Entry, historyIn, recognise } from "./recognise";

export interface Restored {
  /** How many things that people did were new here, and how many were here already. */
  added: number;
  already: number;
  /** QMs that these files do not have. They are kept as removed, with their history, until the files do. */
  missing: BackupLead[];
}

function sourceQmOf(lead: BackupLead): SourceQm {
  return { ...lead, problems: [], excerpt: { firstLine: 1, lines: [] } };
}

/** Stores a QM that only the backup has. */
async function adopt(
  tx: Tx,
  { lead, removed, events }: Entry,
  taken: Set<string>,
  ingested: boolean,
): Promise<QmSource> {
  const added = events.find(({ type }) => type === "add");
  const id = added && !taken.has(idOfAdded(added.key)) ? idOfAdded(added.key) : newId(lead, taken);
  taken.add(id);
  // Before the first ingest there are no files to be missing from; that ingest sorts it out.
  const source = {
    id,
    lead: sourceQmOf(lead),
    removed: removed || (ingested && !isUnwritten(lead)),
    ...NO_DOUBT,
  };
  if (isUnwritten(lead)) {
    const siblings = await loadSources(tx, await idsInSurvey(tx, lead.survey));
    if (siblings.some((sibling) => sibling.lead.name === lead.name))
      source.lead.name = await nextQmName(tx, lead.survey);
  }
  await saveQms(tx, [{ source, history: [] }]);
  return source;
}

/** A change in a file overruled all before it in format 1, so there it only counts if these files say the same. */
function newEvents(entry: Entry, source: QmSource, owners: Map<string, string>): LoggedEvent[] {
  const sameFiles = resolutionKey(entry.lead) === resolutionKey(source.lead);
  return historyIn(entry).filter((event) => {
    if (owners.has(event.id) || (event.source === "file" && isOfFormat1(event) && !sameFiles)) return false;
    owners.set(event.id, source.id);
    return true;
  });
}

/**
 * Where these files call the lead's survey otherwise than the backup does, its corrections must follow. The backup's own
 * renamings come only with such corrections: alone, they would give those that are here a name that these files lack.
 */
function withRenaming(
  entry: Entry,
  { lead }: QmSource,
  events: LoggedEvent[],
  surveys: ReadonlySet<string>,
): LoggedEvent[] {
  const correctsStation = events.some((event) => isCorrection(event) && event.nearestStation !== null);
  if (!correctsStation) return events.filter(({ seen }) => !seen?.isRenaming);
  return [
    ...events,
    ...renamingEvents(entry.lead, lead, events, surveys).map((fields) => newEvent(lead, events, fields)),
  ];
}

/** Where decisions from a backup go in before those that were here, an event at the end shows that they have come. */
function withMark({ lead }: QmSource, history: readonly LoggedEvent[], events: LoggedEvent[]): LoggedEvent[] {
  const newest = history.at(-1)?.at ?? "";
  const canDisagree = (event: LoggedEvent): boolean => isDecision(event) || isCorrection(event);
  const endsEarlier = events.every(({ at }) => at <= newest);
  if (!endsEarlier || !events.some(canDisagree) || !history.some(canDisagree)) return events;
  return [...events, newEvent(lead, history, { type: "restored", source: "file", by: "a backup" })];
}

/** Asks about an entry that was not clearly one of the stored QMs, unless someone has answered that elsewhere, or it has only plans. */
async function raiseDoubt(tx: Tx, entry: Entry, own: QmSource, other: QmSource): Promise<void> {
  if (entry.events.some(({ type }) => type === "settle")) return;
  if (entry.events.every(({ type, source }) => type === "plan" || source === "file")) return;
  const theirs = sourceQmOf(entry.lead);
  const isTicked = entry.events.some(({ type, source }) => type === "tick" && source === "app");
  if (own === other && isTicked)
    await saveDoubt(tx, own.id, mayBeAnotherLead(own.lead, { id: own.id, lead: theirs }));
  if (own === other || entry.removed) return;
  if (own.removed) await saveDoubt(tx, other.id, mayBeOldLead(other.lead, own, true));
  else if (isUnwritten(own.lead)) await saveDoubt(tx, own.id, mayBeAddedTwice(own.lead, other));
  else await saveDoubt(tx, own.id, mayBeOldLead(own.lead, other, true));
}

async function checkSameRepository(tx: Tx, backup: Backup): Promise<void> {
  const caves = new Set(await caveIds(tx));
  const hasWork = backup.qms.length + backup.remarks.length > 0;
  if (!hasWork || caves.size === 0 || backup.caves.some((cave) => caves.has(cave))) return;
  const { index } = await decidedRemarks(tx);
  if (!backup.remarks.some(({ remark }) => index.find(remark)))
    throw new UserError("the backup is of another repository: none of its caves or QMs is in this database");
}

/** Merges a backup into the database, as one transaction. Nothing is overwritten, so it can be repeated. */
export function restoreBackup(db: Db, backup: Backup): Promise<Restored> {
  return inTransaction(db, async (tx) => {
    await lockIngest(tx);
    const ingested = (await ingestedPath(tx)) !== null;
    const taken = new Set((await sourceDigests(tx)).map(({ id }) => id));
    const stored = (await loadSources(tx, [...taken])).sort((a, b) => a.lead.line - b.lead.line);
    const owners = await ownersOf(
      tx,
      backup.qms.flatMap(({ events }) => events.map(({ key }) => key)),
    );
    const { found: sources, doubts } = recognise(backup, stored, owners);
    if (ingested && sources.size === 0) await checkSameRepository(tx, backup);

    const strangers = backup.qms.filter((entry) => !sources.has(entry));
    for (const entry of strangers) sources.set(entry, await adopt(tx, entry, taken, ingested));
    const neighbours = stored.length === 0 && !ingested ? backup.neighbours : [];
    for (const lead of neighbours) await adopt(tx, { lead, removed: false, events: [] }, taken, ingested);
    await addCaves(
      tx,
      strangers.map(({ lead }) => lead.cave),
    );

    for (const entry of backup.qms) {
      const other = backup.qms[entry.mayBe ?? -1];
      const isNewHere = other && (strangers.includes(entry) || strangers.includes(other));
      const source = isNewHere && sources.get(other);
      if (source) doubts.set(entry, source);
    }

    const ids = [...sources.values()].map(({ id }) => id);
    await lockSources(tx, ids);
    const histories = await historiesOf(tx, ids);
    const surveys = new Set(
      stored.filter(({ removed }) => !removed).map(({ lead }) => surveyOfStation(lead.nearestStation)),
    );
    const entries = [...sources].flatMap(([entry, source]) =>
      withMark(
        source,
        histories.get(source.id) ?? [],
        withRenaming(entry, source, newEvents(entry, source, owners), surveys),
      ).map((event) => ({
        qmId: source.id,
        event,
      })),
    );
    await appendEvents(tx, entries);
    const settled = entries.filter(({ event }) => event.type === "settle").map(({ qmId }) => qmId);
    await forgetDoubts(tx, { on: settled, about: settled });
    for (const [entry, other] of doubts) await raiseDoubt(tx, entry, sources.get(entry) ?? other, other);
    await restand(tx, [...ids, ...[...doubts.values()].map(({ id }) => id)]);

    const addedDecisions = await appendRemarkDecisions(tx, backup.remarks);
    const added = entries.filter(({ event }) => event.source === "app").length + addedDecisions;
    const allEvents = backup.qms.flatMap(({ events }) => events).filter(({ source }) => source === "app");
    const all = allEvents.length + backup.remarks.length;
    const missing = strangers
      .filter((entry) => !entry.removed && sources.get(entry)?.removed)
      .map(({ lead }) => lead);
    return { added, already: all - added, missing };
  });
}
