import { leadKindOf } from "../../formats/registry";
import { groupsBy, type Key, LARGEST_GROUP, type Sides } from "../../model/likeness/groups";
import {
  isDistinctive,
  lastLevelKey,
  likeness,
  type Recognisable,
  type Traits,
  traitsOf,
} from "../../model/likeness/traits";
import { isDrawn, pairDrawn } from "./drawn";
import { isListed, listNumberOf, pairListed } from "./listed";
import { Pairing } from "./pairing";
import { renamedSurveys } from "./renamed-surveys";

export interface KnownLead<L extends Recognisable = Recognisable> {
  lead: L;
  removed: boolean;
}

export interface Match<K> {
  /** The lead that this one is; undefined for a new lead. */
  known: K | undefined;
  /** Without `known`: a lead that this one may be. With it: the same lead, but it no longer reads like it. */
  doubt: K | undefined;
}

const ALIKE = 0.5;
const NEARLY_EQUAL = 0.75;

/** Within a survey: the same station and description, whatever happened to the number or the grade. */
function pairUnedited(pairing: Pairing, survey: Sides): void {
  pairing.byKey(survey, ({ station, text, name, lead }) => [station, text, lead.grade, name], {
    copies: true,
  });
  pairing.byKey(survey, ({ station, text, lead }) => [station, text, lead.grade]);
  pairing.byKey(survey, ({ station, text, name }) => [station, text, name]);
  pairing.byKey(survey, ({ station, text }) => (text ? [station, text] : null));
}

/** Whether a known lead reads more like another found one than like the one that has its name. */
function hasRival(traits: Traits, { known, found }: Sides): boolean {
  if (Math.max(known.length, found.length) > LARGEST_GROUP || !known.includes(traits)) return false;
  const namesake = found.find(({ name }) => name === traits.name);
  const best = Math.max(...found.map((other) => likeness(traits, other)));
  return namesake !== undefined && traits.text !== "" && best >= ALIKE && best > likeness(traits, namesake);
}

/** Within a survey: a description reworded, or a station corrected. */
function pairEdited(pairing: Pairing, survey: Sides): void {
  pairing.byScore(
    survey,
    ({ station }) => [station],
    (known, found) => {
      const score = likeness(known, found);
      const sameName = known.name === found.name;
      if (!known.text || score < (sameName && !known.removed ? ALIKE : NEARLY_EQUAL)) return 0;
      return score + (sameName ? 0.15 : 0) + (known.removed ? 0 : 0.15);
    },
  );
  pairing.byScore(
    survey,
    ({ name }) => [name],
    (known, found) => {
      const corrected = !known.removed && !known.lead.stationKnown && found.lead.stationKnown;
      const score = likeness(known, found);
      const telling = corrected || (known.removed ? isDistinctive(known) : known.words.size > 1);
      return telling && score > NEARLY_EQUAL ? score : 0;
    },
  );
  pairing.byKey(survey, (traits) => (isDistinctive(traits) ? [traits.text] : null));

  // A description rewritten from scratch leaves name and station, and names prove nothing once they have shifted.
  const renumbered = survey.found.some((found) => (pairing.pairs.get(found) ?? found).name !== found.name);
  for (const station of groupsBy(pairing.left(survey), (traits) =>
    traits.removed ? null : [traits.station],
  )) {
    const alone = station.known.length === 1 && station.found.length === 1;
    if (!renumbered) pairing.byKey(station, (traits) => (hasRival(traits, station) ? null : [traits.name]));
    else if (alone)
      pairing.byScore(
        station,
        () => [],
        (known, found) => (likeness(known, found) >= ALIKE ? 1 : 0),
      );
  }
}

/** Unconnected caves may each have a survey of one name. */
function caveByCave(survey: Sides): Sides[] {
  const spread = (side: readonly Traits[]): boolean =>
    new Set(side.filter(({ removed }) => !removed).map(({ lead }) => lead.cave)).size > 1;
  if (!spread(survey.known) && !spread(survey.found)) return [survey];
  const caves = groupsBy(survey, ({ lead }) => [lead.cave]);
  const kept = new Set(caves.map(({ found }) => found[0]?.lead.cave));
  // What is left may be a cave that was renamed.
  const rest = (side: readonly Traits[]): Traits[] => side.filter(({ lead }) => !kept.has(lead.cave));
  return [...caves, { known: rest(survey.known), found: rest(survey.found) }];
}

/** Ways in which a lead that went and a lead that came are too alike to pass over. */
const RESEMBLANCES: Key[] = [
  (traits) => (isListed(traits) && !/-x+$/.test(traits.name) ? [listNumberOf(traits)] : null),
  ({ lead, station, name }) => [lastLevelKey(lead.survey), lead.date, station, name],
  ({ lead, station, removed }) => (removed || !(lead.survey || station) ? null : [lead.survey, station]),
  ({ lead, name, text }) => (text ? [lead.survey, name, text] : null),
  (traits) => (isDistinctive(traits) ? [traits.text] : null),
  ({ lead, station, text, removed }) => (text && !removed ? [lead.cave, station, text] : null),
];

function doubtsOf(pairing: Pairing, all: Sides): Map<Traits, Traits> {
  const doubts = new Map<Traits, Traits>();
  for (const { known, found } of RESEMBLANCES.flatMap((key) => groupsBy(pairing.left(all), key))) {
    for (const traits of found) if (known[0] && !doubts.has(traits)) doubts.set(traits, known[0]);
  }
  for (const [found, known] of pairing.pairs) {
    if (known.text && likeness(known, found) === 0) doubts.set(found, known);
  }
  return doubts;
}

/**
 * Says which known lead each found one is. Certain evidence is used first, over the whole repository, so
 * that weaker evidence never takes a lead that has a better claim.
 */
export function matchLeads<K extends KnownLead>(
  known: readonly K[],
  found: readonly Recognisable[],
  surveysNow: ReadonlySet<string>,
): Match<K>[] {
  if (known.length === 0) return found.map(() => ({ known: undefined, doubt: undefined }));
  const originals = new Map(known.map((entry) => [traitsOf(entry.lead, entry.removed), entry]));
  const all: Sides = { known: [...originals.keys()], found: found.map((lead) => traitsOf(lead, false)) };
  const pairing = new Pairing();

  const part = (wanted: (traits: Traits) => boolean): Sides => ({
    known: all.known.filter(wanted),
    found: all.found.filter(wanted),
  });
  pairListed(pairing, part(isListed));
  const redrawn = pairDrawn(pairing, part(isDrawn));

  const surveyed = part((traits) => !isListed(traits) && !isDrawn(traits));
  const surveys = groupsBy(surveyed, ({ lead }) => [lead.survey]).flatMap(caveByCave);
  for (const survey of surveys) pairUnedited(pairing, survey);

  // A line moved to another survey's file still names the same station.
  const fullStation: Key = ({ lead, text }) =>
    lead.stationKnown && text ? [lead.nearestStation, text] : null;
  pairing.byKey(
    part((traits) => !isDrawn(traits)),
    fullStation,
  );

  const sameFile: Key = ({ lead }) => [lead.file];
  const sameName: Key = ({ lead }) => [lastLevelKey(lead.survey)];
  for (const within of [sameFile, sameName, (): string[] => []]) {
    for (const survey of renamedSurveys(pairing.left(surveyed), within, surveysNow)) {
      pairUnedited(pairing, survey);
      surveys.push(survey);
    }
  }
  for (const survey of surveys) pairEdited(pairing, survey);

  // Where a format keeps one lead to a station, its text does not matter.
  pairing.byKey(surveyed, ({ lead, removed }) =>
    leadKindOf(lead).recognisedBy === "station" && !removed ? [lead.nearestStation] : null,
  );
  // A lead that was written at its station and is now drawn there, or the reverse.
  for (const sides of groupsBy(pairing.left(all), fullStation)) {
    const both = [...sides.known, ...sides.found];
    if (both.length === 2 && both.filter(isDrawn).length === 1) pairing.byKey(sides, fullStation);
  }

  const doubts = new Map([...doubtsOf(pairing, all), ...redrawn]);
  const original = (traits: Traits | undefined): K | undefined => traits && originals.get(traits);
  return all.found.map((traits) => ({
    known: original(pairing.pairs.get(traits)),
    doubt: original(doubts.get(traits)),
  }));
}
