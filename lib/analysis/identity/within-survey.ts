import { leadKindOf } from "../../formats/registry";
import { groupsBy, isOneToOne, isTooLarge, type Key, type Sides } from "../../model/likeness/groups";
import { ALIKE, isDistinctive, likeness, NEARLY_EQUAL, type Traits } from "../../model/likeness/traits";
import type { Pairing } from "./pairing";
import { pairTwins } from "./twins";

// Either is enough to choose between two leads that read equally alike.
const SAME_NAME_BONUS = 0.15;
const STILL_PRESENT_BONUS = 0.15;

/** Within a survey: the same station and description, whatever happened to the number or the grade. */
export function pairUnedited(pairing: Pairing, survey: Sides): void {
  pairTwins(pairing, survey);
  pairing.byKey(survey, ({ station, text, name, lead }) => [station, text, lead.grade, name], {
    copies: true,
  });
  pairing.byKey(survey, ({ station, text, lead }) => [station, text, lead.grade]);
  pairing.byKey(survey, ({ station, text, name }) => [station, text, name]);
  pairing.byKey(survey, ({ station, text }) => (text ? [station, text] : null));
}

/** For two leads at one station. */
function rewordedScore(known: Traits, found: Traits): number {
  if (!known.text) return 0;
  const alike = likeness(known, found);
  const sameName = known.name === found.name;
  const present = !known.removed;
  const needed = sameName && present ? ALIKE : NEARLY_EQUAL;
  if (alike < needed) return 0;
  return alike + (sameName ? SAME_NAME_BONUS : 0) + (present ? STILL_PRESENT_BONUS : 0);
}

function isStationCorrected(known: Traits, found: Traits): boolean {
  return !known.removed && !known.lead.stationKnown && found.lead.stationKnown;
}

/** For two leads of one name. */
function movedScore(known: Traits, found: Traits): number {
  const alike = likeness(known, found);
  if (alike <= NEARLY_EQUAL) return 0;
  if (known.removed) return isDistinctive(known) ? alike : 0;
  const hasSeveralWords = known.words.size > 1;
  return isStationCorrected(known, found) || hasSeveralWords ? alike : 0;
}

/** Whether a known lead reads more like another found one than like the one that has its name. */
function hasRival(traits: Traits, sides: Sides): boolean {
  if (isTooLarge(sides) || !sides.known.includes(traits)) return false;
  const namesake = sides.found.find(({ name }) => name === traits.name);
  if (!namesake || !traits.text) return false;
  const best = Math.max(...sides.found.map((other) => likeness(traits, other)));
  return best >= ALIKE && best > likeness(traits, namesake);
}

/** A description rewritten from scratch leaves name and station, and names prove nothing once they have shifted. */
function pairRewritten(pairing: Pairing, survey: Sides): void {
  const renumbered = survey.found.some((found) => (pairing.pairs.get(found) ?? found).name !== found.name);
  const presentAtStation: Key = ({ removed, station }) => (removed ? null : [station]);
  const ifAlike = (known: Traits, found: Traits): number => (likeness(known, found) >= ALIKE ? 1 : 0);
  for (const station of groupsBy(pairing.left(survey), presentAtStation)) {
    if (!renumbered) pairing.byKey(station, (traits) => (hasRival(traits, station) ? null : [traits.name]));
    else if (isOneToOne(station)) pairing.byScore(station, presentAtStation, ifAlike);
  }
}

/** Within a survey: a description reworded, or a station corrected. */
export function pairEdited(pairing: Pairing, survey: Sides): void {
  pairing.byScore(survey, ({ station }) => [station], rewordedScore);
  pairing.byScore(survey, ({ name }) => [name], movedScore);
  // Such a lead is named after its station, so correcting the one changes the other.
  pairing.byScore(
    survey,
    ({ lead, text }) => (leadKindOf(lead).recognisedBy === "station" && text ? [text] : null),
    (known, found) => Number(isStationCorrected(known, found)),
  );
  pairing.byKey(survey, (traits) => (isDistinctive(traits) ? [traits.text] : null));
  pairRewritten(pairing, survey);
}
