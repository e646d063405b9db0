import { createHash } from "node:crypto";
import { LIMITS } from "../../base/limits";
import { type FileLocation, type Problem, problem } from "../../base/problems/problem";
import { clip } from "../../base/text/lines";
import type { Reading } from "./reading";

const MARK_LENGTH = 8;

/** Names that differ stay different. */
function shortened(name: string, length: number): string {
  if (name.length <= length) return name;
  const mark = createHash("sha256").update(name).digest("hex").slice(0, MARK_LENGTH);
  return clip(name, length - MARK_LENGTH) + mark;
}

/** Shortens the names that are too long for an entry of a PostgreSQL index, with a problem for each file. */
export function withShortNames(reading: Reading): Reading {
  const problems = new Map<string, Problem>();
  const fits = (...names: string[]): boolean => names.every((name) => name.length <= LIMITS.nameLength);
  const short = (name: string): string => shortened(name, LIMITS.nameLength);
  const report = ({ file, line }: FileLocation): void => {
    const message = `a name is cut short: a cave, survey or station may have ${LIMITS.nameLength} characters in full, and a grade ${LIMITS.gradeLength}`;
    if (!problems.has(file)) problems.set(file, problem("limit-exceeded", { file, line }, message));
  };

  const surveys = reading.surveys.map((survey) => {
    if (fits(survey.name, survey.cave)) return survey;
    report(survey);
    return { ...survey, name: short(survey.name), cave: short(survey.cave) };
  });
  const qms = reading.qms.map((qm) => {
    const { cave, survey, nearestStation, typed, grade } = qm;
    if (fits(cave, survey, nearestStation, typed.survey) && grade.length <= LIMITS.gradeLength) return qm;
    report(qm);
    return {
      ...qm,
      cave: short(cave),
      survey: short(survey),
      nearestStation: short(nearestStation),
      typed: { ...typed, survey: short(typed.survey) },
      grade: shortened(grade, LIMITS.gradeLength),
    };
  });
  const caves = reading.caves.map((cave) => ({
    ...cave,
    id: short(cave.id),
    ...(cave.system && { system: short(cave.system) }),
  }));
  const afterSaving: Reading["afterSaving"] = (paths) => {
    const next = reading.afterSaving(paths);
    return next && withShortNames(next);
  };
  if (problems.size === 0) return { ...reading, caves, afterSaving };
  const unlisted: Reading["unlisted"] = async (listed) =>
    (await reading.unlisted(listed)).map((lead) => ({
      ...lead,
      cave: short(lead.cave),
      survey: short(lead.survey),
    }));
  const pictures: Reading["pictures"] = async () => {
    const renamed = new Map(reading.qms.map((qm, at) => [qm, qms[at]]));
    return new Map(Array.from(await reading.pictures(), ([qm, picture]) => [renamed.get(qm) ?? qm, picture]));
  };
  return {
    ...reading,
    caves,
    surveys,
    qms,
    unlisted,
    pictures,
    afterSaving,
    problems: [...reading.problems, ...problems.values()],
  };
}
