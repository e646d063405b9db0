import { idOfAdded, newId } from "../../analysis/identity/new-id";
import { UserError } from "../../base/problems/user-error";
import { resolutionKey } from "../../model/history/file-events";
import type { LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { addCaves } from "../../store/queries/caves";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { nextQmName } from "../../store/queries/next-number";
import { ingestedPath } from "../../store/queries/repository";
import {
  idsInSurvey,
  loadSources,
  lockSources,
  saveQms,
  saveStandings,
  sourceDigests,
} from "../../store/queries/sources";
import { caveIds, ownersOf } from "../../store/queries/work";
import type { Backup, BackupLead } from "./format";
import { type Entry, recognise } from "./recognise";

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
    doubt: null,
  };
  if (isUnwritten(lead)) {
    const siblings = await loadSources(tx, await idsInSurvey(tx, lead.survey));
    if (siblings.some((sibling) => sibling.lead.name === lead.name))
      source.lead.name = await nextQmName(tx, lead.survey);
  }
  await saveQms(tx, [{ source, history: [] }]);
  return source;
}

/** What the backup saw its files do only counts here if these files say the same. */
function newEvents({ lead, events }: Entry, source: QmSource, owners: Map<string, string>): LoggedEvent[] {
  const sameFiles = resolutionKey(lead) === resolutionKey(source.lead);
  return events.flatMap(({ key, ...fields }) => {
    if (owners.has(key) || (fields.source === "file" && !sameFiles)) return [];
    owners.set(key, source.id);
    return [{ ...fields, id: key, requestId: null }];
  });
}

async function checkSameRepository(tx: Tx, backup: Backup): Promise<void> {
  const caves = new Set(await caveIds(tx));
  if (backup.qms.length > 0 && caves.size > 0 && !backup.caves.some((cave) => caves.has(cave)))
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
    const sources = recognise(backup, stored, owners);
    if (ingested && sources.size === 0) await checkSameRepository(tx, backup);

    const strangers = backup.qms.filter((entry) => !sources.has(entry));
    for (const entry of strangers) sources.set(entry, await adopt(tx, entry, taken, ingested));
    const neighbours = stored.length === 0 && !ingested ? backup.neighbours : [];
    for (const lead of neighbours) await adopt(tx, { lead, removed: false, events: [] }, taken, ingested);
    await addCaves(
      tx,
      strangers.map(({ lead }) => lead.cave),
    );

    const ids = [...sources.values()].map(({ id }) => id);
    const locked = await lockSources(tx, ids);
    const entries = [...sources].flatMap(([entry, source]) =>
      newEvents(entry, source, owners).map((event) => ({ qmId: source.id, event })),
    );
    await appendEvents(tx, entries);
    const histories = await historiesOf(tx, ids);
    await saveStandings(
      tx,
      locked.map((source) => ({ source, history: histories.get(source.id) ?? [] })),
    );

    const added = entries.filter(({ event }) => event.source === "app").length;
    const all = backup.qms.flatMap(({ events }) => events).filter(({ source }) => source === "app").length;
    const missing = strangers
      .filter((entry) => !entry.removed && sources.get(entry)?.removed)
      .map(({ lead }) => lead);
    return { added, already: all - added, missing };
  });
}
