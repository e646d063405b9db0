import { leadKindOf } from "../../formats/registry";
import {
  groupsBy,
  isOneToOne,
  isTooLarge,
  type Key,
  LARGEST_GROUP,
  present,
  type Sides,
} from "../../model/likeness/groups";
import { ALIKE, isDistinctive, lastLevelKey, likeness, type Traits } from "../../model/likeness/traits";
import { clearBest, type Pairing } from "./pairing";
import { pairByPath, pairRelocated } from "./relocated";

type Vector = readonly [number, number];

/** A point is taken for the nearest of several only if the next is this many times as far. */
const CLEARLY_NEARER = 2.5;
/** Added to each distance, since zero has no logarithm. */
const TINY_DISTANCE = 1e-6;
/** Keeps round coordinates, such as 0.25, off the edge between two tenths. */
const ROUNDING_NUDGE = 0.037;
/** One point that moved says nothing of its scrap. */
const FEWEST_SHOWING_SHIFT = 2;

/** Whether a lead is a point in a drawing. Its name and station follow from the drawing, and prove little. */
export function isDrawn({ lead }: Traits): boolean {
  return leadKindOf(lead).recognisedBy === "drawing";
}

function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1]];
}

function placeOf({ lead }: Traits): Vector {
  return [lead.drawn?.x ?? 0, lead.drawn?.y ?? 0];
}

/** To a tenth. */
function rounded(vector: Vector): string {
  return vector.map((value) => Math.round(value * 10 + ROUNDING_NUDGE)).join();
}

const place = (traits: Traits): string => rounded(placeOf(traits));
const scrap = ({ lead }: Traits): string => `${lead.survey} ${lead.drawn?.scrap}`;

/** Where a point is from its station, which shifting the whole scrap leaves alone. */
function offset(traits: Traits): string | null {
  const station = traits.lead.drawn?.stationAt;
  return station ? `${traits.station} ${rounded(minus(placeOf(traits), station))}` : null;
}

/** All that a point's own line and its station's say. */
const asDrawn: Key = (traits) => [place(traits), traits.station, traits.text];

function couldBe(known: Traits, found: Traits): boolean {
  if (known.lead.status !== found.lead.status) return false;
  if (known.text && found.text) return likeness(known, found) >= ALIKE;
  return known.text === found.text || known.station === found.station;
}

/** The pairs that have a key to themselves. */
function onlyPairs(pairing: Pairing, sides: Sides, key: Key): [Traits, Traits][] {
  return groupsBy(pairing.left(sides), key)
    .filter(isOneToOne)
    .map(({ known, found }) => [known[0]!, found[0]!]);
}

function pairOnly(pairing: Pairing, sides: Sides, key: Key): void {
  for (const pair of onlyPairs(pairing, sides, key)) pairing.pair(...pair);
}

/** A scrap with no stations shows a shift only in that all its leads moved alike. */
function pairShifted(pairing: Pairing, { known, found }: Sides): void {
  if (known.length !== found.length || known.length < FEWEST_SHOWING_SHIFT) return;
  const hasStations = known.some(offset);
  if (hasStations) return;
  const across = (a: Traits, b: Traits): number => minus(placeOf(a), placeOf(b)).find(Boolean) ?? 0;
  const after = found.toSorted(across);
  const pairs = known.toSorted(across).map((each, index) => [each, after[index] ?? each] as const);
  const shifts = new Set(pairs.map(([a, b]) => rounded(minus(placeOf(b), placeOf(a)))));
  const movedAlike = shifts.size === 1;
  const textsAgree = pairs.every(([a, b]) => a.text === b.text);
  if (movedAlike && textsAgree) for (const pair of pairs) pairing.pair(...pair);
}

/** The order of copies within a file says which is which. The order of files does not. */
function isInSeveralFiles(sides: Sides): boolean {
  const { known, found } = present(sides);
  return [known, found].some((side) => new Set(side.map(({ lead }) => lead.file)).size > 1);
}

/** Points that have not moved, on the sheet or from their stations. */
function pairUnmoved(pairing: Pairing, drawn: Sides): void {
  const homes = [
    scrap,
    ({ lead }: Traits): string => lead.file,
    ({ lead }: Traits): string => lead.survey,
    ({ lead }: Traits): string => `${lastLevelKey(lead.survey)} ${lead.drawn?.scrap}`,
    ({ lead }: Traits): string => `${lead.cave} ${lead.drawn?.scrap}`,
  ];
  const now = present(drawn);
  for (const home of homes) {
    for (const group of groupsBy(pairing.left(now), (each) => [home(each)])) pairShifted(pairing, group);
    const unmoved: Key = (each) => [home(each), place(each), offset(each) ?? "", each.text];
    for (const alike of groupsBy(pairing.left(drawn), unmoved)) {
      if (isInSeveralFiles(alike)) pairByPath(pairing, alike);
      const left = pairing.left(alike);
      if (!isInSeveralFiles(left)) pairing.byKey(left, unmoved, { copies: home === scrap });
    }
    pairOnly(pairing, now, (each) => (offset(each) ? [home(each), offset(each), each.text] : null));
    pairOnly(pairing, now, (each) => [home(each), place(each), each.text]);
  }
}

/** How far a scrap was shifted, by a station that has a lead beside it before and after. */
function shiftOf(sides: Sides): Vector {
  for (const { known, found } of groupsBy(sides, ({ station }) => [station])) {
    const [before, after] = [known[0]?.lead.drawn?.stationAt, found[0]?.lead.drawn?.stationAt];
    if (before && after) return minus(after, before);
  }
  return [0, 0];
}

/** The points that are clearly each other's nearest, once the scrap's own shift is taken off. */
function clearlyNearest(sides: Sides, shift: Vector): [Traits, Traits][] {
  if (isTooLarge(sides)) return [];
  const scored = sides.known.flatMap((old) =>
    sides.found
      .filter((now) => couldBe(old, now))
      .map((now) => {
        const distance = Math.hypot(...minus(minus(placeOf(now), shift), placeOf(old)));
        // As logarithms, a ratio of distances is a margin between scores.
        return { known: old, found: now, score: -Math.log(distance + TINY_DISTANCE) };
      }),
  );
  return clearBest(scored, Math.log(CLEARLY_NEARER)).map(({ known, found }) => [known, found]);
}

/** Pairs the points of one scrap that have moved. Returns those that are open to doubt. */
function pairMoved(pairing: Pairing, sides: Sides): [Traits, Traits][] {
  const shift = shiftOf(sides);
  const made: [Traits, Traits][] = [];
  // Each pair that is made may leave another one clear.
  let round: [Traits, Traits][];
  do {
    round = clearlyNearest(pairing.left(sides), shift);
    for (const pair of round) pairing.pair(...pair);
    made.push(...round);
  } while (round.length > 0);

  const gone = pairing.left(sides).known;
  return made.filter(([known, found]) => {
    const couldBeAnother = gone.some((other) => couldBe(other, found));
    // With no words to go by, a far move looks like one lead deleted and another drawn.
    const movedFarWithoutText = !known.text && known.station !== found.station;
    return couldBeAnother || movedFarWithoutText;
  });
}

/** Pairs the leads that are drawn in scraps. Returns the known lead that each doubtful one is, or may be. */
export function pairDrawn(pairing: Pairing, drawn: Sides): Map<Traits, Traits> {
  pairUnmoved(pairing, drawn);
  const now = present(drawn);
  const worded =
    (key: (traits: Traits) => string): Key =>
    (each) =>
      each.text ? [key(each), each.text] : null;
  pairOnly(pairing, now, worded(scrap));
  // Text added or reworded.
  pairOnly(pairing, now, (each) => [each.lead.file, place(each), offset(each) ?? ""]);
  pairOnly(pairing, now, (each) => (offset(each) ? [each.lead.file, offset(each)] : null));

  const doubts = groupsBy(now, (each) => [scrap(each)]).flatMap((sides) => pairMoved(pairing, sides));
  // Only now, so that a copy elsewhere does not take the place of a point that was nudged.
  for (const alike of groupsBy(pairing.left(drawn), asDrawn)) pairRelocated(pairing, alike);

  // A scrap's new name shows in those of its points that were paired.
  const unnamed = pairing.left(now);
  const newNames = new Map([...pairing.pairs].map(([found, known]) => [scrap(known), scrap(found)]));
  const isKnown = new Set(unnamed.known);
  const renamed = groupsBy(unnamed, (each) => [
    (isKnown.has(each) && newNames.get(scrap(each))) || scrap(each),
  ]);
  for (const sides of renamed) doubts.push(...pairMoved(pairing, sides));

  const atStation: Key = ({ lead, text }) => (lead.stationKnown ? [lead.nearestStation, text] : null);
  for (const [known, found] of onlyPairs(pairing, now, atStation)) {
    // In one scrap, `pairMoved` has found it too close to call.
    if (scrap(known) === scrap(found) || !couldBe(known, found)) continue;
    pairing.pair(known, found);
    if (!known.text) doubts.push([known, found]);
  }
  pairOnly(pairing, drawn, (each) => (isDistinctive(each) ? [each.lead.cave, each.text] : null));

  for (const { known, found } of groupsBy(pairing.left(now), ({ lead }) => [lead.file])) {
    for (const each of found) {
      const candidates = known.slice(0, LARGEST_GROUP).filter((old) => !old.text || couldBe(old, each));
      const distance = (old: Traits): number => Math.hypot(...minus(placeOf(old), placeOf(each)));
      const [nearest] = candidates.sort((a, b) => distance(a) - distance(b));
      if (nearest) doubts.push([nearest, each]);
    }
  }
  for (const alike of groupsBy(pairing.left(drawn), (each) => [place(each), each.text])) {
    const [likeliest] = [...present(alike).known, ...alike.known];
    for (const each of alike.found) if (likeliest) doubts.push([likeliest, each]);
  }
  return new Map(doubts.map(([known, found]) => [found, known]));
}
