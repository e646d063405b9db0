import { isDeepStrictEqual } from "node:util";
import { matchLeads } from "../../analysis/identity/match";
import { newId } from "../../analysis/identity/new-id";
import type { Reading } from "../../analysis/repository/reading";
import type { QmSource } from "../../model/history/qm-source";
import { isUnwritten, type SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { digestOf } from "../../store/database/digest";
import { loadSources, sourceDigests } from "../../store/queries/sources";
import { addedLeads } from "../../store/queries/work";
import { followUnwritten } from "./unwritten";

/** What a reading makes of one QM. */
export interface Update {
  id: string;
  lead: SourceQm;
  removed: boolean;
  /** As it was stored, unless it is new. */
  known?: QmSource;
  /** A lead that this one may be; or, if it is the known one, that it no longer reads like. */
  doubt?: QmSource;
  /** For an added lead, a QM of the reading that may be the same. */
  rival?: SourceQm;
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

/** The QMs that a reading changes, and the id of each QM that it has. */
export async function updatesFor(
  tx: Tx,
  reading: Reading,
): Promise<{ ids: Map<SourceQm, string>; updates: Update[] }> {
  const { ids, rest, taken } = await setAsideUnchanged(tx, reading.qms);
  const found = reading.qms.filter((qm) => !ids.has(qm));
  const sources = (await loadSources(tx, rest)).sort((a, b) => a.lead.line - b.lead.line);
  const written = sources.filter(({ lead }) => !isUnwritten(lead));
  const surveys = reading.surveys.filter(({ onlyReferredTo }) => !onlyReferredTo);
  const matches = matchLeads(written, found, new Set(surveys.map(({ name }) => name)));

  const matched = new Set(matches.map(({ known }) => known));
  const absent = sources.filter(
    (source) => !matched.has(source) && !isUnder(source.lead.file, reading.unreadable),
  );
  const added = await addedLeads(tx);
  // A stash or a checkout takes an added lead's line away again. One that format 1 removed stays removed.
  const isToBeWritten = ({ id, lead, removed }: QmSource): boolean =>
    isUnwritten(lead) || (added.has(id) && lead.stationKnown && !(removed && added.get(id)?.inFormat1));
  const newQms = found.filter((_, index) => !matches[index]?.known);
  const { arrived, waiting, rivals } = followUnwritten(absent.filter(isToBeWritten), newQms, reading);

  const updates = found.map((lead, index): Update => {
    const { known, doubt } = arrived.has(lead)
      ? { known: arrived.get(lead), doubt: undefined }
      : (matches[index] ?? {});
    const id = known?.id ?? newId(lead, taken);
    ids.set(lead, id);
    return { id, lead, removed: false, known, doubt };
  });
  const back = new Set(arrived.values());
  for (const known of absent.filter((source) => !back.has(source))) {
    const withoutSurvey = isUnwritten(known.lead) ? { ...known.lead, stationKnown: false } : undefined;
    const lead = waiting.get(known) ?? withoutSurvey ?? known.lead;
    const removed = !isUnwritten(lead);
    const rival = rivals.get(known);
    if (removed !== known.removed || rival || !isDeepStrictEqual(lead, known.lead))
      updates.push({ id: known.id, lead, removed, known, rival });
  }
  return { ids, updates };
}
