import { type KnownLead, matchLeads } from "../../analysis/identity/match";
import type { QmSource } from "../../model/history/qm-source";
import { isUnwritten } from "../../model/qm/qm";
import type { Backup, BackupLead } from "./format";

export type Entry = Backup["qms"][number];

export interface Recognised {
  found: Map<Entry, QmSource>;
  /** A stored QM that an entry may be; or, if it was found to be that one, no longer reads like. */
  doubts: Map<Entry, QmSource>;
}

/** Two people may add leads at one station without knowing of each other. Unless they typed the same, both are kept. */
function isAddedOtherwise({ lead, events }: Entry, { lead: stored }: QmSource): boolean {
  if (!events.some(({ type }) => type === "add")) return false;
  if (isUnwritten(stored)) return stored.grade !== lead.grade || stored.description !== lead.description;
  return isUnwritten(lead) && stored.grade !== lead.grade;
}

/**
 * Finds the stored QM of each entry of a backup: by an event that both have, else as an ingest would recognise it.
 * `owners` gives the QM of each stored event.
 */
export function recognise(
  backup: Backup,
  stored: readonly QmSource[],
  owners: ReadonlyMap<string, string>,
): Recognised {
  const byId = new Map(stored.map((source) => [source.id, source]));
  const found = new Map<Entry, QmSource>();
  const doubts = new Map<Entry, QmSource>();
  for (const entry of backup.qms) {
    const source = entry.events.map(({ key }) => byId.get(owners.get(key) ?? "")).find(Boolean);
    if (source) found.set(entry, source);
  }

  const surveys = new Set(stored.filter(({ removed }) => !removed).map(({ lead }) => lead.survey));
  let known: (KnownLead<BackupLead> & { entry?: Entry })[] = [
    // A lead that is not written yet has no claim to its number, like one that has left the files.
    ...backup.qms
      .filter((entry) => !found.has(entry))
      .map((entry) => ({ entry, lead: entry.lead, removed: entry.removed || isUnwritten(entry.lead) })),
    ...backup.neighbours.map((lead) => ({ lead, removed: isUnwritten(lead) })),
  ];
  const taken = new Set(found.values());
  const inFiles = ({ removed, lead }: QmSource): boolean => !removed && !isUnwritten(lead);
  for (const wanted of [true, false]) {
    const candidates = stored.filter((source) => !taken.has(source) && inFiles(source) === wanted);
    const claimants = wanted ? known : known.map((each) => ({ ...each, removed: true }));
    const matches = matchLeads(
      claimants,
      candidates.map(({ lead }) => lead),
      surveys,
    );
    for (const [index, { known: match, doubt }] of matches.entries()) {
      const source = candidates[index];
      if (!source) continue;
      if (doubt?.entry && !source.removed) doubts.set(doubt.entry, source);
      if (match?.entry) (isAddedOtherwise(match.entry, source) ? doubts : found).set(match.entry, source);
    }
    const matched = new Set(matches.map((match) => match.known));
    known = known.filter((each) => !matched.has(each));
  }
  return { found, doubts };
}
