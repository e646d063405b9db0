import { type KnownLead, matchLeads } from "../../analysis/identity/match";
import type { QmSource } from "../../model/history/qm-source";
import { isUnwritten } from "../../model/qm/qm";
import type { Backup, BackupLead } from "./format";

export type Entry = Backup["qms"][number];

/**
 * Finds the stored QM of each entry of a backup: by an event that both have, else as an ingest would recognise it.
 * `owners` gives the QM of each stored event.
 */
export function recognise(
  backup: Backup,
  stored: readonly QmSource[],
  owners: ReadonlyMap<string, string>,
): Map<Entry, QmSource> {
  const byId = new Map(stored.map((source) => [source.id, source]));
  const found = new Map<Entry, QmSource>();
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
    for (const [index, { known: match }] of matches.entries()) {
      const source = candidates[index];
      if (match?.entry && source) found.set(match.entry, source);
    }
    const matched = new Set(matches.map((match) => match.known));
    known = known.filter((each) => !matched.has(each));
  }
  return found;
}
