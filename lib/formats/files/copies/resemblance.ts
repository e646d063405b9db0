import { posix } from "node:path";
import { type Comparable, type ComparableLead, leadKey } from "./comparable";

/** The share of its measurements, or of its leads, that a copy still has in common with the original. */
const COPIED_SHARE = 1 / 2;
/** More is asked of a file that only joins others, since different views of one cave have many lines in common. */
const COPIED_SHARE_OF_COMMANDS = 3 / 4;

function countShared(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const each of a) if (b.has(each)) shared++;
  return shared;
}

function slotOf(lead: ComparableLead): string {
  return lead.name === "" ? leadKey(lead) : `${lead.name}\n${lead.place}`;
}

function countSharedLeads(a: Comparable, b: Comparable, keyOf: (lead: ComparableLead) => string): number {
  const keys = new Set(b.leads.map(keyOf));
  return a.leads.filter((lead) => keys.has(keyOf(lead))).length;
}

export function areBeside(a: Comparable, b: Comparable): boolean {
  return posix.dirname(a.file) === posix.dirname(b.file);
}

/**
 * Whether the content of one file is that of another, give or take some edits. Copies are nearly always made in the
 * original's folder, so they may have drifted further there.
 */
export function resembles(copy: Comparable, original: Comparable): boolean {
  const isBeside = areBeside(copy, original);
  const subjectOf = ({ subjects }: Comparable): string =>
    (isBeside ? subjects.slice(0, 1) : subjects).join("\n");
  if (subjectOf(copy) !== subjectOf(original)) return false;
  const isEnough = (shared: number, ...sizes: number[]): boolean =>
    shared > 0 && shared >= (isBeside ? Math.min(...sizes) : Math.max(...sizes)) * COPIED_SHARE;

  const sameLeads = Math.max(
    countSharedLeads(copy, original, leadKey),
    countSharedLeads(copy, original, (lead) => lead.spot ?? leadKey(lead)),
  );
  const sameOrReworded = Math.max(sameLeads, isBeside ? countSharedLeads(copy, original, slotOf) : 0);
  const bothHaveLeads = copy.leads.length > 0 && original.leads.length > 0;
  if (bothHaveLeads && sameOrReworded === 0) return false;

  const [ours, theirs] = [copy.lines(), original.lines()];
  const bothAreFixed = ours.fixes.size > 0 && theirs.fixes.size > 0;
  const areFixedApart = bothAreFixed && countShared(ours.fixes, theirs.fixes) === 0;
  const mayBeCorrectedFix = isBeside && sameLeads > 0;
  if (areFixedApart && !mayBeCorrectedFix) return false;

  if (ours.measurements.size > 0) {
    const shared = countShared(ours.measurements, theirs.measurements);
    return isEnough(shared, ours.measurements.size, theirs.measurements.size);
  }
  // A club's whole list is no copy of a few leads that were picked from it.
  const isMostlyItsOwn = sameOrReworded < copy.leads.length * COPIED_SHARE;
  if (copy.leads.length > 0)
    return !isMostlyItsOwn && isEnough(sameOrReworded, copy.leads.length, original.leads.length);
  const sameCommands = countShared(ours.all, theirs.all);
  const mostCommands = Math.max(ours.all.size, theirs.all.size);
  return copy.includes.length > 0 && sameCommands >= mostCommands * COPIED_SHARE_OF_COMMANDS;
}
