import { leadKindOf } from "../../formats/registry";
import { groupsBy, isOneToOne, type Key, type Sides } from "../../model/likeness/groups";
import { lastLevelKey, type Recognisable, type Traits, traitsOf } from "../../model/likeness/traits";
import { type KnownLead, pairCorrected } from "./corrected";
import { doubtsOf } from "./doubts";
import { isDrawn, pairDrawn } from "./drawn";
import { isListed, pairListed } from "./listed";
import { Pairing } from "./pairing";
import { renamedSurveys } from "./renamed-surveys";
import { isRow, pairRows } from "./rows";
import { pairEdited, pairUnedited } from "./within-survey";

export interface Match<K> {
  /** The lead that this one is; undefined for a new lead. */
  known: K | undefined;
  /** Without `known`: a lead that this one may be. With it: the same lead, but it no longer reads like it. */
  doubt: K | undefined;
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

/** Certain evidence is used first, over the whole repository, so that weaker never takes a lead that has a better claim. */
function matchByLikeness<K extends KnownLead>(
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
  pairRows(pairing, part(isRow), surveysNow);
  const redrawn = pairDrawn(pairing, part(isDrawn));

  const surveyed = part((traits) => !isListed(traits) && !isRow(traits) && !isDrawn(traits));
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
  const anywhere: Key = () => [];
  for (const within of [sameFile, sameName, anywhere]) {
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
    const onlyOneIsDrawn = sides.known.some(isDrawn) !== sides.found.some(isDrawn);
    if (isOneToOne(sides) && onlyOneIsDrawn) pairing.byKey(sides, fullStation);
  }

  const doubts = new Map([...doubtsOf(pairing, all), ...redrawn]);
  const original = (traits: Traits | undefined): K | undefined => traits && originals.get(traits);
  return all.found.map((traits) => ({
    known: original(pairing.pairs.get(traits)),
    doubt: original(doubts.get(traits)),
  }));
}

/** Says which known lead each found one is. */
export function matchLeads<K extends KnownLead>(
  known: readonly K[],
  found: readonly Recognisable[],
  surveysNow: ReadonlySet<string>,
): Match<K>[] {
  const corrected = pairCorrected(known, found);
  const taken = new Set(corrected.values());
  const rest = found.filter((lead) => !corrected.has(lead));
  const matches = matchByLikeness(
    known.filter((entry) => !taken.has(entry)),
    rest,
    surveysNow,
  );
  const byLead = new Map(rest.map((lead, index) => [lead, matches[index]]));
  return found.map((lead) => byLead.get(lead) ?? { known: corrected.get(lead), doubt: undefined });
}
