import { leadKindOf } from "../../formats/registry";
import { groupsBy, isOneToOne, type Key, present, type Sides } from "../../model/likeness/groups";
import { ALIKE, isDistinctive, likeness, NEARLY_EQUAL, type Traits } from "../../model/likeness/traits";
import type { Pairing } from "./pairing";
import { numbersShifted } from "./twins";

/** Enough to choose between two leads that read equally alike. */
const SAME_CELLS_BONUS = 0.15;

/** Whether a lead is a row of a sheet. Rows are sorted at will, and a number may be only the row's. */
export function isRow({ lead }: Traits): boolean {
  return leadKindOf(lead).recognisedBy === "row";
}

/** The database does not keep the order of attributes. */
function attributesOf({ lead }: Traits): string[] {
  return Object.entries(lead.attributes ?? {})
    .map((entry) => entry.join(": "))
    .sort();
}

function cellsOf(traits: Traits): string[] {
  const { grade, date, area } = traits.lead;
  return [grade, date ?? "", area ?? "", ...attributesOf(traits)];
}

function haveSameCells(known: Traits, found: Traits): boolean {
  return cellsOf(known).join("\n") === cellsOf(found).join("\n");
}

/** A lead with no number is called after its station. */
function isNumbered({ name, lead }: Traits): boolean {
  return /\d/.test(name) && !`.${lead.nearestStation.toLowerCase()}`.endsWith(`.${name}`);
}

const byCells: Key = cellsOf;
const byCellsAndState: Key = (traits) => [
  ...cellsOf(traits),
  traits.lead.status ?? "",
  traits.lead.completion ?? "",
];
const byGrade: Key = ({ lead }) => [lead.grade];
const byText: Key = ({ text }) => [text];
const byNumber: Key = (traits) => (isNumbered(traits) ? [traits.lead.file, traits.name] : null);

/** Whether rows were only sorted, added or deleted, with none edited. Their cells then say more than their numbers. */
function areOnlyMoved(twins: Sides): boolean {
  const fewer = ({ known, found }: Sides): number => Math.min(known.length, found.length);
  return groupsBy(twins, byCellsAndState).reduce((sum, alike) => sum + fewer(alike), 0) === fewer(twins);
}

/** Pairs the rows that have one place and the same words. Where there are several, their other cells tell them apart. */
function pairUnedited(pairing: Pairing, place: Sides, numbersHold: boolean): void {
  for (const twins of groupsBy(pairing.left(place), byText)) {
    if (areOnlyMoved(present(twins)))
      for (const only of groupsBy(twins, byCellsAndState).filter(isOneToOne)) pairing.byKey(only, byText);
    if (numbersHold) pairing.byKey(twins, byNumber);
    for (const key of [byCellsAndState, byCells]) pairing.byKey(twins, key);
    // A row was repeated, and nothing could tell the first from the second.
    for (const alike of groupsBy(pairing.left(present(twins)), byCellsAndState))
      if (alike.known.length < alike.found.length) pairing.byKey(alike, byText, { copies: true });
    for (const key of [byGrade, byText])
      for (const sides of [present(twins), twins])
        for (const only of groupsBy(pairing.left(sides), key).filter(isOneToOne)) pairing.byKey(only, key);
    const left = pairing.left(present(twins));
    if (left.known.length > 0 && left.found.length > 0) pairing.leaveOpen(left);
  }
}

/** The rows at each place, surest first. A station's last level counts only where the rest may have changed by itself. */
function placesOf({ known, found }: Sides, surveysNow: ReadonlySet<string>): Sides[] {
  const isResolved = ({ lead }: Traits): boolean => lead.stationKnown;
  const isUnresolved = (traits: Traits): boolean => !isResolved(traits);
  const mayBeRespelled: Sides[] = [
    { known: known.filter((each) => isResolved(each) && !surveysNow.has(each.lead.survey)), found },
    { known: known.filter(isUnresolved), found: found.filter(isResolved) },
    { known: known.filter(isResolved), found: found.filter(isUnresolved) },
  ];
  return [
    ...groupsBy({ known, found }, ({ lead }) => [lead.file, lead.cave, lead.nearestStation]),
    ...groupsBy({ known, found }, ({ lead }) => [lead.cave, lead.nearestStation]),
    ...groupsBy({ known, found }, ({ lead }) => [lead.nearestStation]),
    ...mayBeRespelled.flatMap((sides) => groupsBy(sides, ({ station }) => [station])),
  ];
}

/** For two rows at one place. */
function rewordedScore(known: Traits, found: Traits): number {
  const alike = likeness(known, found);
  // A row that is done often makes room for another lead at its station.
  const mayBeSuccessor = known.lead.status === "completed" && found.lead.status === "open";
  const needsNearlyEqual = known.removed || known.station === "" || mayBeSuccessor;
  if (known.text === "" || alike < (needsNearlyEqual ? NEARLY_EQUAL : ALIKE)) return 0;
  return alike + (haveSameCells(known, found) ? SAME_CELLS_BONUS : 0);
}

/** For two rows with the same words, at different stations. */
function movedScore(known: Traits, found: Traits): number {
  const isCorrected = !known.lead.stationKnown && found.lead.stationKnown;
  const isSameRow = haveSameCells(known, found) && (known.words.size > 1 || attributesOf(known).length > 0);
  return Number(isDistinctive(known) || (!known.removed && (isCorrected || isSameRow)));
}

/** For the only row of its station, before and after. Without a number, it takes more than the station. */
function rewrittenScore(known: Traits, found: Traits): number {
  if (known.station === "" || known.lead.status !== found.lead.status) return 0;
  const sharesWords = known.text === "" || likeness(known, found) > 0;
  return Number(haveSameCells(known, found) && (sharesWords || attributesOf(known).length > 0));
}

/** Pairs the leads of sheets, by what their rows say and never by where the rows stand. */
export function pairRows(pairing: Pairing, rows: Sides, surveysNow: ReadonlySet<string>): void {
  const numbered = { known: rows.known.filter(isNumbered), found: rows.found.filter(isNumbered) };
  const numbersHold = !numbersShifted(numbered);
  const places = placesOf(rows, surveysNow);
  for (const place of places) pairUnedited(pairing, place, numbersHold);
  for (const place of places) pairing.byScore(place, () => [], rewordedScore);
  pairing.byScore(rows, ({ lead, text }) => (text ? [lead.file, text] : null), movedScore);
  if (numbersHold)
    pairing.byScore(present(rows), byNumber, (known, found) => {
      const isAtSameStation = known.station !== "" && known.lead.nearestStation === found.lead.nearestStation;
      return Number(isAtSameStation || likeness(known, found) >= ALIKE);
    });
  for (const place of places.map(present).filter(isOneToOne))
    pairing.byScore(place, () => [], rewrittenScore);
}
