import type { Traits } from "./traits";
/** Leads that were known, and leads that were found, still to be paired. */
export interface Sides {
  known: readonly Traits[];
  found: readonly Traits[];
}

/** Null leaves a lead out of the comparison. */
export type Key = (traits: Traits) => (string | null)[] | null;

/** Comparing every lead of a group with every other is quadratic, and among so many no choice is safe. */
export const LARGEST_GROUP = 50;

export function isTooLarge({ known, found }: Sides): boolean {
  return Math.max(known.length, found.length) > LARGEST_GROUP;
}

/** Whether each side has just one lead. */
export function isOneToOne({ known, found }: Sides): boolean {
  return known.length === 1 && found.length === 1;
}

/** Without the known leads that had left the files. */
export function present(sides: Sides): Sides {
  return { ...sides, known: sides.known.filter(({ removed }) => !removed) };
}

/** Splits both sides by a key, keeping the groups that have leads on both. */
export function groupsBy({ known, found }: Sides, key: Key): Sides[] {
  const groups = new Map<string, { known: Traits[]; found: Traits[] }>();
  for (const traits of known) {
    const text = key(traits)?.join("\n");
    if (text === undefined) continue;
    if (!groups.has(text)) groups.set(text, { known: [], found: [] });
    groups.get(text)?.known.push(traits);
  }
  for (const traits of found) {
    const text = key(traits)?.join("\n");
    if (text !== undefined) groups.get(text)?.found.push(traits);
  }
  return [...groups.values()].filter((group) => group.found.length > 0);
}
