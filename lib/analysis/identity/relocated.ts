import { groupsBy, isOneToOne, type Key, present, type Sides } from "../../model/likeness/groups";
import type { Pairing } from "./pairing";

/** What moving a folder leaves alone: the end of a file's path. Its last `steps`, or all of it. */
function pathEnd(steps: number): Key {
  return ({ lead }) => [lead.drawn?.scrap ?? "", ...lead.file.split("/").slice(-steps)];
}

/** Tells copies of one drawing apart by their scraps and files, taking the longest agreement first. */
export function pairByPath(pairing: Pairing, copies: Sides): void {
  const deepest = copies.found.reduce((most, { lead }) => Math.max(most, lead.file.split("/").length), 1);
  for (let steps = deepest; steps > 0; steps--) {
    for (const sides of [present(copies), copies]) {
      for (const group of groupsBy(pairing.left(sides), pathEnd(steps)).filter(isOneToOne))
        pairing.byKey(group, () => []);
    }
  }
}

/** Pairs points that are drawn exactly alike, whatever became of their file, survey and cave. */
export function pairRelocated(pairing: Pairing, alike: Sides): void {
  pairByPath(pairing, alike);
  // Bare coordinates may agree by chance, so it takes words, a station or the scrap's name as well.
  const confirmed: Key = ({ text, station, lead }) => (text || station ? [] : [lead.drawn?.scrap ?? ""]);
  for (const sides of [present(alike), alike]) {
    const left = pairing.left(sides);
    if (isOneToOne(left)) pairing.byKey(left, confirmed);
  }
}
