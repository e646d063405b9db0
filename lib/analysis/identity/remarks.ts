import { distance } from "fastest-levenshtein";
import { appendTo } from "../../base/append-to";
import { fold } from "../../base/text/fold";
import type { RemarkMarks, SeenRemark } from "../../model/history/remark-decision";
import { lastLevel } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";

/** A corrected slip changes one letter in so many, and no more than a few in all. */
const TYPO = { lettersPerEdit: 6, mostEdits: 4 };
/** How many of the signs in `signsOfOneSurvey` it takes to call a survey renamed. */
const FEWEST_SIGNS = 2;

type Surveys = ReadonlyMap<string, Pick<Survey, "file" | "date">>;

function wording(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}?]/gu, "");
}

function isNearlyEqual(a: string, b: string): boolean {
  const allowed = Math.min(TYPO.mostEdits, Math.round(a.length / TYPO.lettersPerEdit));
  return Math.abs(a.length - b.length) <= allowed && distance(a, b) <= allowed;
}

function hasSameLines(a: RemarkMarks, b: RemarkMarks): boolean {
  return wording(a.lines.join("")) === wording(b.lines.join(""));
}

function fileName({ file }: RemarkMarks): string {
  return file.slice(file.lastIndexOf("/") + 1);
}

function signsOfOneSurvey(before: RemarkMarks, now: RemarkMarks): number {
  const areBothDated = before.surveyDate !== null && now.surveyDate !== null;
  if (areBothDated && before.surveyDate !== now.surveyDate) return 0;
  return [
    areBothDated,
    fileName(before) === fileName(now),
    lastLevel(before.survey) === lastLevel(now.survey),
    before.surveyStations === now.surveyStations,
    hasSameLines(before, now),
  ].filter(Boolean).length;
}

/** Whether a survey is one that stood beside the remark's own, perhaps in a cave that has been renamed since. */
function wasAnotherSurvey({ survey: own, lookalikes }: SeenRemark, name: string): boolean {
  const isNamedOtherwise = lastLevel(name) !== lastLevel(own);
  return lookalikes.some(
    ({ survey }) =>
      survey !== own && (survey === name || (isNamedOtherwise && lastLevel(survey) === lastLevel(name))),
  );
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Finds today's remark for one that someone decided on. In doubt it finds none, so that the remark is shown again. */
export class RemarkIndex<Remark extends { marks: RemarkMarks }> {
  private readonly atStation = new Map<string | null, { remark: Remark; words: string }[]>();

  /** `remarks` are in the order of their lines. */
  constructor(
    remarks: readonly Remark[],
    private readonly surveys: Surveys,
  ) {
    for (const remark of remarks)
      appendTo(this.atStation, remark.marks.station, { remark, words: wording(remark.marks.sentence) });
  }

  /** What to keep with a decision on this remark. */
  asSeen(remark: Remark): SeenRemark {
    const { marks } = remark;
    const alike = this.alike(marks);
    const twins = alike.filter(
      (other) =>
        other.marks.survey === marks.survey && wording(other.marks.sentence) === wording(marks.sentence),
    );
    const lookalikes = alike
      .filter((other) => !twins.includes(other))
      .map((other) => other.marks)
      .filter((other) => other.survey === marks.survey || signsOfOneSurvey(marks, other) >= FEWEST_SIGNS)
      .map(({ survey, sentence }) => ({ survey, sentence }));
    return { ...marks, twin: { place: twins.indexOf(remark), of: twins.length }, lookalikes };
  }

  find(seen: SeenRemark): Remark | undefined {
    const survey = this.isStillThere(seen) ? seen.survey : this.presentName(seen);
    if (survey === undefined) return undefined;
    const others = seen.lookalikes.filter((other) => other.survey === seen.survey);
    const otherWordings = new Set(others.map(({ sentence }) => wording(sentence)));
    const candidates = this.alike(seen, survey).filter(
      ({ marks }) => !otherWordings.has(wording(marks.sentence)),
    );
    const twins = candidates.filter(({ marks }) => wording(marks.sentence) === wording(seen.sentence));
    const asManyAsBefore = [twins, candidates].find(({ length }) => length === seen.twin.of);
    return (
      asManyAsBefore?.[seen.twin.place] ?? only(candidates.filter(({ marks }) => hasSameLines(seen, marks)))
    );
  }

  /** The remarks with nearly these words at a station of this name. */
  private alike({ station, sentence }: RemarkMarks, survey?: string): Remark[] {
    const wanted = wording(sentence);
    return (this.atStation.get(station) ?? [])
      .filter(({ remark }) => survey === undefined || remark.marks.survey === survey)
      .filter(({ words }) => isNearlyEqual(wanted, words))
      .map(({ remark }) => remark);
  }

  /** The name alone proves little: it lives on in a forgotten `*equate`, or passes to another survey. */
  private isStillThere({ survey, file, surveyDate }: SeenRemark): boolean {
    const namesake = this.surveys.get(survey);
    return namesake?.file === file || (surveyDate !== null && namesake?.date === surveyDate);
  }

  private presentName(seen: SeenRemark): string | undefined {
    if (this.alike(seen, seen.survey).length > 0) return seen.survey;
    const scored = this.alike(seen)
      .filter(({ marks }) => !wasAnotherSurvey(seen, marks.survey))
      .map(({ marks }) => ({ survey: marks.survey, signs: signsOfOneSurvey(seen, marks) }));
    const most = Math.max(FEWEST_SIGNS, ...scored.map(({ signs }) => signs));
    return only([...new Set(scored.filter(({ signs }) => signs === most).map(({ survey }) => survey))]);
  }
}
