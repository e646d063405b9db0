import { appendTo } from "../../base/append-to";
import type { Qm, UnlistedLead } from "../../model/qm/qm";

type Listed = Pick<Qm, "cave" | "survey" | "name" | "grade" | "nearestStation" | "description">;

/** What a mention and a QM both have. */
type Likeness = Pick<UnlistedLead, "name" | "grade" | "station" | "sentence">;

/** Strongest first. Each gives what a mention and its QM have in common, or nothing where it does not apply. */
const RULES: ((lead: Likeness, numbered: boolean) => string | null)[] = [
  ({ name }) => name.toUpperCase().replace(/^QM0*(?=\d)/, ""),
  ({ sentence }) => sentence,
  ({ grade, station }) => station && `${grade} ${station}`,
  ({ station }, numbered) => (numbered ? null : station),
  ({ grade }, numbered) => (numbered ? null : grade),
];

function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string | null): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key) appendTo(groups, key, item);
  }
  return groups;
}

/** A number is one lead however often it is cited, and so is a grade at a station on its leg and its LRUD line. */
function distinct(mentions: UnlistedLead[]): UnlistedLead[] {
  const first = new Map<string, UnlistedLead>();
  return mentions.filter((mention) => {
    const key = mention.name || (mention.station && `${mention.grade} ${mention.station}`);
    if (!key) return true;
    if (!first.has(key)) first.set(key, mention);
    return first.get(key) === mention || (mention.name === "" && first.get(key)?.line === mention.line);
  });
}

/** Lets each QM account for one mention. */
function unmatched(mentions: UnlistedLead[], qms: Listed[]): UnlistedLead[] {
  const free = new Set(qms.map((qm) => ({ ...qm, station: qm.nearestStation, sentence: qm.description })));
  return RULES.reduce((left, rule) => {
    const alike = groupBy(free, (qm) => rule(qm, false));
    return left.filter((mention) => {
      const qm = alike.get(rule(mention, mention.name !== "") ?? "")?.pop();
      return !(qm && free.delete(qm));
    });
  }, mentions);
}

/** The mentions that no QM of their survey accounts for, in the order given. */
export function withoutListed(mentions: readonly UnlistedLead[], qms: readonly Listed[]): UnlistedLead[] {
  const surveyOf = ({ cave, survey }: { cave: string; survey: string }): string => `${cave} ${survey}`;
  const listed = groupBy(qms, surveyOf);
  const kept = new Set<UnlistedLead>();
  for (const [survey, own] of groupBy(mentions, surveyOf))
    // Remarks beside the data and the written description each tell of the same leads.
    for (const account of groupBy(distinct(own), ({ station }) =>
      station ? "remarks" : "description",
    ).values())
      for (const mention of unmatched(account, listed.get(survey) ?? [])) kept.add(mention);
  return mentions.filter((mention) => kept.has(mention));
}
