import { groupsBy, isOneToOne, type Key, present, type Sides } from "../../model/likeness/groups";
import { isDistinctive } from "../../model/likeness/traits";
import { lastLevel } from "../../model/survey/names";
import type { Pairing } from "./pairing";

// Twins are leads with the same words. When numbers shift, one takes the number or station that the other had.

const byName: Key = ({ name }) => [name];
const byText: Key = ({ text }) => [text];
const byStation: Key = ({ station }) => [station];
const byGrade: Key = ({ lead }) => [lead.grade];
const byState: Key = ({ lead }) => [
  lead.grade,
  lead.status ?? "",
  lastLevel(lead.resolutionStation ?? ""),
  lead.completion ?? "",
  ...(lead.receipts ?? []),
];
const byReceipts: Key = ({ lead }) => lead.receipts ?? null;

function both(first: Key, second: Key): Key {
  return (traits) => [...(first(traits) ?? []), ...(second(traits) ?? [])];
}

/** Whether each found lead can have a known one of its own with the same key. */
function accountsFor(sides: Sides, key: Key): boolean {
  const covered = groupsBy(sides, key).filter(({ known, found }) => known.length >= found.length);
  return covered.flatMap(({ found }) => found).length === sides.found.length;
}

function agreeIn(sides: Sides, key: Key): boolean {
  return sides.known.length === sides.found.length && accountsFor(sides, key);
}

/** Whether a lead that `key` tells from all others has changed in `trait`. */
function someChanged(sides: Sides, key: Key, trait: Key): boolean {
  return groupsBy(sides, key).some((group) => isOneToOne(group) && !agreeIn(group, trait));
}

/** Whether some lead plainly has another number than it had. */
export function numbersShifted(sides: Sides): boolean {
  return someChanged(present(sides), both(byStation, byText), byName);
}

/** Twins that kept their numbers, while one came to the station that another had. */
function pairRestationed(pairing: Pairing, survey: Sides): void {
  if (someChanged(survey, byText, byName)) return;
  const stationsShifted = someChanged(survey, byText, byStation);
  for (const twins of groupsBy(pairing.left(survey), byText)) {
    const isContested = someChanged(twins, byStation, byName);
    if (!isContested || !agreeIn(twins, both(byName, byState))) continue;
    const stateGoesWithNumber = someChanged(twins, byStation, byState);
    if (stationsShifted || stateGoesWithNumber) pairing.byKey(twins, byName);
    // Only their numbers were exchanged.
    else if (agreeIn(twins, byStation)) continue;
    else if (twins.found.every(isDistinctive)) pairing.byKey(twins, byName);
    else pairing.leaveOpen(twins);
  }
}

/** For twins that nothing else tells apart. Renumbering keeps their order, and moving a line keeps its number. */
function pairAlike(pairing: Pairing, twins: Sides): void {
  if (agreeIn(twins, byName)) pairing.byKey(twins, byName);
  else if (twins.known.length === twins.found.length) pairing.byKey(twins, byText);
  else pairing.leaveOpen(twins);
}

/** Pairs the twins at each station by what else their lines say, and then by their order. */
export function pairTwinsAtStations(pairing: Pairing, sides: Sides): void {
  const shifted = numbersShifted(sides);
  for (const all of groupsBy(pairing.left(present(sides)), both(byStation, byText))) {
    if (all.known.length === 1) continue;
    for (const marked of groupsBy(all, byReceipts).filter(isOneToOne)) pairing.byKey(marked, byReceipts);
    const twins = pairing.left(all);
    // Where one went and no number shifted, the numbers say which.
    const fits = shifted ? accountsFor : agreeIn;
    const telling = [byState, byGrade].find((key) => fits(twins, key));
    for (const alike of telling ? groupsBy(twins, telling) : []) pairAlike(pairing, alike);
  }
}

/** Within a survey: pairs the leads that have the same words, before a number or a station alone can mislead. */
export function pairTwins(pairing: Pairing, survey: Sides): void {
  pairRestationed(pairing, present(survey));
  pairTwinsAtStations(pairing, survey);
}
