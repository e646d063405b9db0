import type { QmSource } from "../../model/history/qm-source";
import { traitsOf } from "../../model/likeness/traits";
import type { Excerpt, SourceQm } from "../../model/qm/qm";
import type { Tx } from "../../store/database/client";
import { digestOf } from "../../store/database/digest";
import { loadSources, sourceDigests } from "../../store/queries/sources";

export interface ToMatch {
  /** The id of each QM that is exactly as stored. */
  ids: Map<SourceQm, string>;
  /** The QMs of the reading that are still to be matched, in reading order. */
  found: SourceQm[];
  /** The stored QMs to match them with, by line. */
  sources: QmSource[];
  /** Every id in use. */
  taken: Set<string>;
}

/** A line that is as it was may still be another lead, if it has the words of one that changed: numbers may have shifted. */
function twinsOf(changed: readonly SourceQm[], unchanged: readonly SourceQm[]): Set<SourceQm> {
  const twinKey = (lead: SourceQm): string => `${lead.survey}\n${traitsOf(lead, false).text}`;
  const numbered = changed.filter(({ drawn }) => !drawn);
  const surveys = new Set(numbered.map(({ survey }) => survey));
  const near = unchanged.filter(({ drawn, survey }) => !drawn && surveys.has(survey));
  const keys = new Set(near.length > 0 ? numbered.map(twinKey) : []);
  return new Set(near.filter((qm) => keys.has(twinKey(qm))));
}

/** By the excerpt, which a reader keeps for as long as the QM's file stays as it is. */
const digested = new WeakMap<Excerpt, { qm: SourceQm; digest: string }>();

function isSame(a: SourceQm, b: SourceQm): boolean {
  const fields = Object.keys(a) as (keyof SourceQm)[];
  return (
    fields.length === Object.keys(b).length &&
    fields.every((field) => a[field] === b[field] || JSON.stringify(a[field]) === JSON.stringify(b[field]))
  );
}

/** Comparing a QM with that of the last reading is quicker than digesting it again. */
function digestOfQm(qm: SourceQm): string {
  const earlier = digested.get(qm.excerpt);
  if (earlier && isSame(earlier.qm, qm)) return earlier.digest;
  const digest = digestOf(qm);
  digested.set(qm.excerpt, { qm, digest });
  return digest;
}

/** Sets aside the QMs that need no matching, which in most ingests are nearly all. */
export async function setAsideUnchanged(tx: Tx, qms: readonly SourceQm[]): Promise<ToMatch> {
  const stored = await sourceDigests(tx);
  const byDigest = new Map(stored.filter((row) => !row.removed).map((row) => [row.digest, row.id]));
  const ids = new Map<SourceQm, string>();
  for (const qm of byDigest.size > 0 ? qms : []) {
    const digest = digestOfQm(qm);
    const id = byDigest.get(digest);
    if (id !== undefined) ids.set(qm, id);
    byDigest.delete(digest);
  }
  const taken = new Set(stored.map((row) => row.id));
  const unchanged = new Set(ids.values());
  const rest = await loadSources(
    tx,
    [...taken].filter((id) => !unchanged.has(id)),
  );

  const before = rest.filter(({ removed }) => !removed).map(({ lead }) => lead);
  const twins = twinsOf([...before, ...qms.filter((qm) => !ids.has(qm))], [...ids.keys()]);
  const twinIds = [...twins].flatMap((qm) => ids.get(qm) ?? []);
  const sources = [...rest, ...(await loadSources(tx, twinIds))].sort((a, b) => a.lead.line - b.lead.line);
  return { ids, found: qms.filter((qm) => !ids.has(qm) || twins.has(qm)), sources, taken };
}
