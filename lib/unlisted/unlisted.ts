import type { Qm, UnlistedLead } from "../qm/model";

type Listed = Pick<Qm, "name" | "grade" | "nearestStation">;

function bySurvey<T extends { survey: string }>(items: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(item.survey)?.push(item)) groups.set(item.survey, [item]);
  return groups;
}

function numberOf({ name }: { name: string }): string {
  return name.toUpperCase().replace(/^QM0*(?=\d)/, "");
}

/** Lets each QM account for one mention with the same key, and gives what is left of both. */
function pairOff(
  [mentions, qms]: [UnlistedLead[], Listed[]],
  keyOf: (grade: string, station: string | null) => string,
): [UnlistedLead[], Listed[]] {
  const free = new Map<string, Listed[]>();
  for (const qm of qms) {
    const key = keyOf(qm.grade, qm.nearestStation);
    if (!free.get(key)?.push(qm)) free.set(key, [qm]);
  }
  const left = mentions.filter(({ name, grade, station }) => name || !free.get(keyOf(grade, station))?.pop());
  return [left, [...free.values()].flat()];
}

function unlistedInSurvey(mentions: UnlistedLead[], qms: Listed[]): UnlistedLead[] {
  const cited = new Set(mentions.map(numberOf));
  const seen = new Set(qms.map(numberOf));
  const unnumbered = mentions.filter((mention) => {
    if (mention.name === "") return true;
    return !seen.has(numberOf(mention)) && seen.add(numberOf(mention));
  });
  const uncited = qms.filter((qm) => !cited.has(numberOf(qm)));
  const elsewhere = pairOff([unnumbered, uncited], (grade, station) => `${grade} ${station}`);
  return pairOff(elsewhere, (grade) => grade)[0];
}

/**
 * The mentions that no QM of their survey accounts for: by number where the prose gives one,
 * else one mention for each QM of its grade, first those at the QM's own station.
 */
export function withoutListed(
  mentions: readonly UnlistedLead[],
  qms: readonly (Listed & Pick<Qm, "survey">)[],
): UnlistedLead[] {
  const mentioned = bySurvey(mentions);
  const listed = bySurvey(qms.filter(({ survey }) => mentioned.has(survey)));
  return [...mentioned].flatMap(([survey, own]) => unlistedInSurvey(own, listed.get(survey) ?? []));
}
