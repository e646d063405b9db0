import { leadKindOf } from "../../formats/registry";
import { groupsBy, type Sides } from "../../model/likeness/groups";
import { ALIKE, isDistinctive, likeness, NEARLY_EQUAL, type Traits } from "../../model/likeness/traits";
import { isPlaceholder, parseListNumber } from "../../model/qm/list-number";
import type { Pairing } from "./pairing";
import { numbersShifted, pairTwinsAtStations } from "./twins";

/** The `likeness` that is enough for a lead that has kept its own number. */
const FAINTLY_ALIKE = 0.3;
/** Puts a lead that has kept its own number before any that only reads alike. */
const OWN_NUMBER_BONUS = 1;

/** Whether a lead is numbered through its cave. Its survey only follows its station, and proves nothing. */
export function isListed({ lead }: Traits): boolean {
  return leadKindOf(lead).recognisedBy === "cave-number";
}

/** The number in full, which holds the cave, so that it outlives a move of the file or a new cave id. */
export function listNumberOf({ name, lead }: Traits): string {
  return parseListNumber(name) ? name : `${lead.cave} ${name}`;
}

function hasOwnNumber({ name }: Traits): boolean {
  const number = parseListNumber(name);
  return number ? !isPlaceholder(number) : /\d/.test(name);
}

function sameNumberScore(known: Traits, found: Traits): number {
  const sameStation = known.station !== "" && known.station === found.station;
  const alike = likeness(known, found);
  const numberProvesLittle = known.removed || !hasOwnNumber(known);
  if (numberProvesLittle) {
    const needed = sameStation ? ALIKE : NEARLY_EQUAL;
    return alike >= needed ? alike : 0;
  }
  // A number with nothing else in common was reused for another lead.
  const reused = !sameStation && known.text !== "" && alike < FAINTLY_ALIKE;
  return reused ? 0 : OWN_NUMBER_BONUS + alike;
}

/** Pairs the leads of hand-kept lists. */
export function pairListed(pairing: Pairing, listed: Sides): void {
  // The numbers of a list are meant to last, so they are doubted only where some have plainly changed.
  const numbered = groupsBy(listed, (each) => (hasOwnNumber(each) ? [each.lead.file] : null));
  for (const list of numbered.filter(numbersShifted)) pairTwinsAtStations(pairing, list);
  pairing.byKey(listed, (each) => [listNumberOf(each), each.station, each.text], { copies: true });
  pairing.byKey(listed, (each) => (each.text ? [listNumberOf(each), each.text] : null));
  // Renumbered, as when an XX gets its serial.
  pairing.byKey(listed, (each) => {
    const knownWithoutNumber = each.text !== "" && (each.station !== "" || isDistinctive(each));
    return knownWithoutNumber ? [each.lead.cave, each.station, each.text] : null;
  });
  pairing.byScore(listed, (each) => [listNumberOf(each)], sameNumberScore);
}
