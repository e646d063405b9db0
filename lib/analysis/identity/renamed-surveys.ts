import { groupsBy, isTooLarge, type Key, type Sides } from "../../model/likeness/groups";
import { isDistinctive, lastLevelKey, type Traits } from "../../model/likeness/traits";
import { clearBest, type Scored } from "./pairing";

/** The evidence that it takes to call two surveys one. */
const ENOUGH = 2;

/** What each pair of agreeing leads counts towards that. */
const LEAD_EVIDENCE = { weak: 0.5, fair: 1, strong: 2 };

/** What the surveys themselves count, for or against. */
const SURVEY_EVIDENCE = {
  sameFile: 2,
  sameFileName: 0.5,
  sameName: 1,
  sameDate: 1,
  otherDate: -2,
  oldNameStillThere: -1,
};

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
  const { weak, fair, strong } = LEAD_EVIDENCE;
  const sameText = known.text !== "" && known.text === found.text;
  if (!sameText) return weak;
  if (known.station !== found.station) return isDistinctive(known) ? fair : weak;
  const vanishedAsItAppeared =
    !known.removed && known.name === found.name && known.lead.grade === found.lead.grade;
  return isDistinctive(known) || vanishedAsItAppeared ? strong : fair;
}

function surveyEvidence(known: Traits, found: Traits, stillThere: boolean): number {
  const [before, after] = [known.lead, found.lead];
  let evidence = 0;
  if (before.file === after.file) evidence += SURVEY_EVIDENCE.sameFile;
  else if (fileName(known) === fileName(found)) evidence += SURVEY_EVIDENCE.sameFileName;
  if (lastLevelKey(before.survey) === lastLevelKey(after.survey)) evidence += SURVEY_EVIDENCE.sameName;
  if (before.date && after.date)
    evidence += before.date === after.date ? SURVEY_EVIDENCE.sameDate : SURVEY_EVIDENCE.otherDate;
  if (stillThere) evidence += SURVEY_EVIDENCE.oldNameStillThere;
  return evidence;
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
    const sameDistinctiveText = isDistinctive(known) && known.text === found.text;
    if (stillThere && !sameDistinctiveText) return;
    const candidate = candidates.get(`${before}\n${after}`) ?? {
      known: before,
      found: after,
      score: surveyEvidence(known, found, stillThere),
      counted: new Set(),
    };
    if (!candidate.counted.has(found)) candidate.score += leadEvidence(known, found);
    candidate.counted.add(found);
    candidates.set(`${before}\n${after}`, candidate);
  };
  for (const part of groupsBy(sides, within)) {
    for (const group of AGREEMENTS.flatMap((key) => groupsBy(part, key))) {
      if (isTooLarge(group)) continue;
      for (const before of group.known) for (const after of group.found) count(before, after);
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
