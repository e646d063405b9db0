import { appendTo } from "../../base/append-to";
import type { Qm, UnlistedLead } from "../../model/qm/qm";
import { surveyOfStation } from "../../model/survey/names";

type Listed = Pick<Qm, "cave" | "survey" | "name" | "grade" | "nearestStation" | "description">;

/** Gives what a mention and its QM have in common, or nothing where it does not apply. */
type Rule = { ofMention(mention: UnlistedLead): string | null; ofQm(qm: Listed): string | null };

function numberIn({ name }: { name: string }): string {
  return name.toUpperCase().replace(/^QM0*(?=\d)/, "");
}

/** Strongest first. */
const RULES: Rule[] = [
  { ofMention: numberIn, ofQm: numberIn },
  { ofMention: ({ sentence }) => sentence, ofQm: ({ description }) => description },
  {
    ofMention: ({ grade, station }) => station && `${grade} ${station}`,
    ofQm: ({ grade, nearestStation }) => `${grade} ${nearestStation}`,
  },
  // Two grades that differ are two leads, so the station alone will do only where one of the two has none.
  {
    ofMention: ({ name, grade, station }) => (name || grade ? null : station),
    ofQm: (qm) => qm.nearestStation,
  },
  {
    ofMention: ({ name, station }) => (name ? null : station),
    ofQm: (qm) => (qm.grade ? null : qm.nearestStation),
  },
  { ofMention: ({ name, grade, station }) => (name || station ? null : grade), ofQm: ({ grade }) => grade },
];

/** A QM's description of fewer words than this could be part of any remark. */
const FEWEST_WORDS = 2;
/** Each remark is compared with each QM of its survey. Real surveys need a few hundred comparisons. */
const MOST_COMPARISONS = 100_000;
/** The same words in so many files, at no station, come from the template that the files were copied from. */
const TEMPLATE = { files: 3, words: 6 };

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]{3,}/gu) ?? [];
}

/** Leaves out each remark at no station that has every word of a QM's description. */
function withoutRetold(mentions: UnlistedLead[], free: Set<Listed>): UnlistedLead[] {
  if (mentions.length * free.size > MOST_COMPARISONS) return mentions;
  const described = new Map(Array.from(free, (qm) => [qm, wordsOf(qm.description)]));
  return mentions.filter(({ name, station, sentence }) => {
    if (name || station) return true;
    const said = new Set(wordsOf(sentence));
    const retold = [...described].find(
      ([, words]) => words.length >= FEWEST_WORDS && words.every((word) => said.has(word)),
    );
    return !(retold && described.delete(retold[0]));
  });
}

function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string | null): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key) appendTo(groups, key, item);
  }
  return groups;
}

/** A number is one lead however often it is cited, and so is a grade or a remark that is repeated at one station. */
function distinct(mentions: UnlistedLead[]): UnlistedLead[] {
  const first = new Map<string, UnlistedLead>();
  return mentions.filter((mention) => {
    const key =
      mention.name || (mention.station && `${mention.grade || mention.sentence} ${mention.station}`);
    if (!key) return true;
    if (!first.has(key)) first.set(key, mention);
    return first.get(key) === mention || (mention.name === "" && first.get(key)?.line === mention.line);
  });
}

/** Remarks beside the data and the written description each tell of the same leads, by grade or in plain words. */
function accountOf({ station, grade, name }: UnlistedLead): string {
  return `${station ? "remarks" : "description"} ${grade || name ? "graded" : "plain"}`;
}

/** Lets each QM account for one mention. */
function unmatched(mentions: UnlistedLead[], qms: Listed[]): UnlistedLead[] {
  if (qms.length === 0) return mentions;
  const free = new Set(qms);
  const rest = RULES.reduce((left, rule) => {
    const alike = groupBy(free, rule.ofQm);
    return left.filter((mention) => {
      const qm = alike.get(rule.ofMention(mention) ?? "")?.pop();
      return !(qm && free.delete(qm));
    });
  }, mentions);
  return withoutRetold(rest, free);
}

/** The mentions that no QM of their survey accounts for, in the order given. */
export function withoutListed(mentions: readonly UnlistedLead[], qms: readonly Listed[]): UnlistedLead[] {
  const surveyOf = ({ cave, survey }: { cave: string; survey: string }): string => `${cave} ${survey}`;
  const remarked = new Set(mentions.map(({ survey }) => survey));
  const listed = groupBy(qms, (qm) => (remarked.has(qm.survey) ? surveyOf(qm) : null));
  // A QM line may stand in another survey than its station.
  for (const qm of qms) {
    const survey = surveyOfStation(qm.nearestStation);
    if (survey !== qm.survey && remarked.has(survey))
      appendTo(listed, surveyOf({ cave: qm.cave, survey }), qm);
  }
  const kept = new Set<UnlistedLead>();
  for (const [survey, own] of groupBy(mentions, surveyOf))
    for (const account of groupBy(distinct(own), accountOf).values())
      for (const mention of unmatched(account, listed.get(survey) ?? [])) kept.add(mention);
  return mentions.filter((mention) => kept.has(mention));
}

/** As people are shown them. Two leads in one sentence would be the same row twice, so one is left out. */
export function strongestFirst(leads: readonly UnlistedLead[]): UnlistedLead[] {
  const rows = groupBy(
    leads,
    ({ file, line, station, sentence }) => `${file}:${line} ${station} ${sentence}`,
  );
  return Array.from(rows.values(), ([first]) => first!).sort((a, b) => b.strength - a.strength);
}

/** Leaves out what a template says. Words that give a QM's grade or number are always a surveyor's own. */
export function withoutTemplateText(mentions: readonly UnlistedLead[]): UnlistedLead[] {
  const mayBeTemplate = ({ station, grade, name, sentence }: UnlistedLead): boolean =>
    !station && !grade && !name && wordsOf(sentence).length >= TEMPLATE.words;
  const repeats = groupBy(mentions.filter(mayBeTemplate), ({ sentence }) => sentence).values();
  // Copies of one file are told by their name.
  const fileNames = (same: UnlistedLead[]): number =>
    new Set(same.map(({ file }) => file.split("/").at(-1))).size;
  const template = new Set([...repeats].filter((same) => fileNames(same) >= TEMPLATE.files).flat());
  return mentions.filter((mention) => !template.has(mention));
}
