import { groupsBy, type Key, LARGEST_GROUP, type Sides } from "../../model/likeness/groups";
import { isDistinctive, lastLevelKey, type Traits } from "../../model/likeness/traits";
import { clearBest, type Scored } from "./pairing";

/** The evidence that it takes to call two surveys one. */
const ENOUGH = 2;

function fileName({ lead }: Traits): string {
  return lead.file.slice(lead.file.lastIndexOf("/") + 1).toLowerCase();
}

/** Leads agree under these keys when two of name, station and description do. */
const AGREEMENTS: Key[] = [
  ({ station, text }) => [station, text],
  ({ name, station }) => [name, station],
  ({ name, text }) => (text ? [name, text] : null),
];

/** What one pair of agreeing leads says for their surveys being one. */
function leadEvidence(known: Traits, found: Traits): number {
  if (known.text !== found.text || !known.text) return 0.5;
  if (known.station !== found.station) return isDistinctive(known) ? 1 : 0.5;
  const vanishedAsItAppeared =
    !known.removed && known.name === found.name && known.lead.grade === found.lead.grade;
  return isDistinctive(known) || vanishedAsItAppeared ? 2 : 1;
}

function surveyEvidence(known: Traits, found: Traits): number {
  const [before, after] = [known.lead, found.lead];
  const place = before.file === after.file ? 2 : Number(fileName(known) === fileName(found)) / 2;
  const name = Number(lastLevelKey(before.survey) === lastLevelKey(after.survey));
  if (!before.date || !after.date) return place + name;
  return place + name + (before.date === after.date ? 1 : -2);
}

/**
 * Pairs the surveys that leads left with those that they turned up in. `within` narrows the comparison,
 * and `surveysNow` tells a renamed survey from one that is still there and only lost a lead.
 */
export function renamedSurveys(sides: Sides, within: Key, surveysNow: ReadonlySet<string>): Sides[] {
  const candidates = new Map<string, Scored<string> & { counted: Set<Traits> }>();
  const count = (known: Traits, found: Traits): void => {
    const [before, after] = [known.lead.survey, found.lead.survey];
    if (before === after) return;
    const stillThere = surveysNow.has(before);
    if (stillThere && !(isDistinctive(known) && known.text === found.text)) return;
    const candidate = candidates.get(`${before}\n${after}`) ?? {
      known: before,
      found: after,
      score: surveyEvidence(known, found) - (stillThere ? 1 : 0),
      counted: new Set(),
    };
    if (!candidate.counted.has(found)) candidate.score += leadEvidence(known, found);
    candidate.counted.add(found);
    candidates.set(`${before}\n${after}`, candidate);
  };
  for (const part of groupsBy(sides, within)) {
    for (const { known, found } of AGREEMENTS.flatMap((key) => groupsBy(part, key))) {
      if (Math.max(known.length, found.length) > LARGEST_GROUP) continue;
      for (const before of known) for (const after of found) count(before, after);
    }
  }

  const renames = clearBest(
    [...candidates.values()].filter(({ score }) => score >= ENOUGH),
    0,
  );
  const newName = new Map(renames.map(({ known, found }) => [known, found]));
  const isKnown = new Set(sides.known);
  return groupsBy(sides, (traits) => {
    const name = isKnown.has(traits) ? newName.get(traits.lead.survey) : traits.lead.survey;
    return name === undefined ? null : [name];
  });
}
