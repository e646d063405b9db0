import type { KnownLead } from "../../analysis/identity/corrected";
import { matchLeads } from "../../analysis/identity/match";
import { differOnlyByEdits, type Edit, editsOf } from "../../model/history/edits";
import type { LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { likeness, traitsOf } from "../../model/likeness/traits";
import { isUnwritten } from "../../model/qm/qm";
import type { Backup, BackupLead } from "./format";

export type Entry = Backup["qms"][number];

export interface Recognised {
  found: Map<Entry, QmSource>;
  /** A stored QM that an entry may be; or, if it was found to be that one, no longer reads like. */
  doubts: Map<Entry, QmSource>;
}

export function historyIn({ events }: Entry): LoggedEvent[] {
  return events.map(({ key, ...fields }) => ({ ...fields, id: key, requestId: null }));
}

function editsIn(entry: Entry): Edit[] {
  return editsOf(historyIn(entry));
}

/** The likeness below which two descriptions are of different leads. */
const ALIKE = 0.5;

/**
 * What to make of an entry that an ingest would take for a stored QM. Two people may add leads at one station without
 * knowing of each other, and each site gives its own the next number, so there a number proves nothing.
 */
function judge(entry: Entry, { lead: stored }: QmSource): "same" | "doubtful" | "different" {
  const { lead, events } = entry;
  if (differOnlyByEdits(lead, stored, editsIn(entry))) return "same";
  const isAlike = likeness(traitsOf(lead, false), traitsOf(stored, false)) >= ALIKE;
  const isEitherUnwritten = isUnwritten(lead) || isUnwritten(stored);
  if (isEitherUnwritten && !isAlike) return "different";
  if (!events.some(({ type }) => type === "add")) return "same";
  const isGradedOtherwise = isEitherUnwritten && stored.grade !== lead.grade;
  const isWordedOtherwise = isUnwritten(stored) ? stored.description !== lead.description : !isAlike;
  return isGradedOtherwise || isWordedOtherwise ? "doubtful" : "same";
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
      .map((entry) => ({
        entry,
        lead: entry.lead,
        edits: editsIn(entry),
        removed: entry.removed || isUnwritten(entry.lead),
      })),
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
    const matched = new Set<object>();
    for (const [index, { known: match, doubt }] of matches.entries()) {
      const source = candidates[index];
      const entry = (match ?? doubt)?.entry;
      const judged = source && entry ? judge(entry, source) : "same";
      if (match && judged !== "different") matched.add(match);
      if (!source || !entry || judged === "different") continue;
      if (match && judged === "same") found.set(entry, source);
      if ((doubt || judged === "doubtful") && !source.removed) doubts.set(entry, source);
    }
    known = known.filter((each) => !matched.has(each));
  }
  return { found, doubts };
}
