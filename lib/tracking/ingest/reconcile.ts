import { type Match, matchLeads } from "../../analysis/identity/match";
import { newId } from "../../analysis/identity/new-id";
import type { Reading } from "../../analysis/repository/reading";
import { fileEvents } from "../../model/history/file-events";
import type { QmSource } from "../../model/history/qm-source";
import { decisions } from "../../model/history/standing";
import type { QmEvent } from "../../model/qm/events";
import { isUnwritten, sourceLineOf, type SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { digestOf } from "../../store/database/digest";
import { appendEvents, historiesOf, type NewEntry } from "../../store/queries/events";
import { loadSources, lockSources, type QmRecord, saveQms, sourceDigests } from "../../store/queries/sources";
import { newEvent } from "../recording/new-event";
import { followUnwritten } from "./unwritten";

export interface Changes {
  added: number;
  changed: number;
  removed: number;
}

export interface Reconciled extends Changes {
  /** The id of each QM of the reading. */
  ids: Map<SourceQm, string>;
}

interface Update {
  id: string;
  lead: SourceQm;
  removed: boolean;
  match?: Match<QmSource>;
}

function isUnder(file: string, paths: readonly string[]): boolean {
  return paths.some((path) => file === path || file.startsWith(`${path}/`));
}

/** Sets aside the QMs that are exactly as stored, which in most ingests are nearly all. */
async function setAsideUnchanged(
  tx: Tx,
  qms: readonly SourceQm[],
): Promise<{
  ids: Map<SourceQm, string>;
  rest: string[];
  taken: Set<string>;
}> {
  const stored = await sourceDigests(tx);
  const byDigest = new Map(stored.filter((row) => !row.removed).map((row) => [row.digest, row.id]));
  const ids = new Map<SourceQm, string>();
  for (const qm of byDigest.size > 0 ? qms : []) {
    const digest = digestOf(qm);
    const id = byDigest.get(digest);
    if (id !== undefined) ids.set(qm, id);
    byDigest.delete(digest);
  }
  const taken = new Set(stored.map((row) => row.id));
  const unchanged = new Set(ids.values());
  return { ids, rest: [...taken].filter((id) => !unchanged.has(id)), taken };
}

function doubtOf(
  { lead, match }: Update,
  before: QmSource | undefined,
  history: readonly QmEvent[],
): string | null {
  if (!match?.doubt) {
    const edited = before && sourceLineOf(before.lead) !== sourceLineOf(lead);
    return edited ? null : (before?.doubt ?? null);
  }
  const { id, lead: old } = match.doubt;
  const was = `${old.name} of ${old.survey} ("${old.description}")`;
  if (!match.known) {
    return `${lead.name} may be the lead that was ${was}, whose history is at /qm/${id}. It is listed as a new lead; tick it or add a note to settle that`;
  }
  const latest = decisions(history).at(-1);
  if (latest?.source !== "app" || latest.type !== "tick") return null;
  const change =
    lead.drawn && lead.description === old.description
      ? "is now drawn elsewhere"
      : "now reads quite differently";
  return `${lead.name} keeps the tick of ${was}, but ${change}. Reopen it if it is another lead, else add a note`;
}

/** Brings the stored QMs in line with a reading. Events are only ever added. */
export async function reconcileQms(tx: Tx, reading: Reading, isFirstIngest: boolean): Promise<Reconciled> {
  const { ids, rest, taken } = await setAsideUnchanged(tx, reading.qms);
  const found = reading.qms.filter((qm) => !ids.has(qm));
  const sources = (await loadSources(tx, rest)).sort((a, b) => a.lead.line - b.lead.line);
  const known = sources.filter(({ lead }) => !isUnwritten(lead));
  const matches = matchLeads(known, found, new Set(reading.surveys.map((survey) => survey.name)));
  const unwritten = sources.filter(({ lead }) => isUnwritten(lead));
  const { arrived, moved } = followUnwritten(
    unwritten,
    found.filter((_, index) => !matches[index]?.known),
    reading,
  );

  const updates = found.map((lead, index): Update => {
    const match = arrived.has(lead) ? { known: arrived.get(lead), doubt: undefined } : matches[index];
    const id = match?.known?.id ?? newId(lead, taken);
    ids.set(lead, id);
    return { id, lead, removed: false, match };
  });
  const matched = new Set(matches.map((match) => match.known));
  const gone = known.filter(
    (source) => !source.removed && !matched.has(source) && !isUnder(source.lead.file, reading.unreadable),
  );
  for (const { id, lead } of gone) updates.push({ id, lead, removed: true });
  for (const source of moved) updates.push({ ...source, match: { known: source, doubt: undefined } });

  const storedIds = updates.filter(({ removed, match }) => removed || match?.known).map(({ id }) => id);
  const stored = new Map((await lockSources(tx, storedIds)).map((source) => [source.id, source]));
  const histories = await historiesOf(tx, storedIds);
  const entries: NewEntry[] = [];
  const records = updates.map((update): QmRecord => {
    const { id, lead, removed } = update;
    const before = stored.get(id);
    const history = histories.get(id) ?? [];
    const source = { id, lead, removed, doubt: removed ? null : doubtOf(update, before, history) };
    // The first ingest finds everything, which is no news.
    for (const fields of !before && isFirstIngest ? [] : fileEvents(before, source)) {
      const event = newEvent(lead, history, fields);
      history.push(event);
      entries.push({ qmId: id, event });
    }
    return { source, history };
  });
  await saveQms(tx, records);
  await appendEvents(tx, entries);

  const changed = storedIds.length - gone.length;
  return { ids, added: updates.length - storedIds.length, changed, removed: gone.length };
}
