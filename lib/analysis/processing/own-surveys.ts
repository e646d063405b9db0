import type { TopFile } from "../../formats/interface/processing";
import type { SourceQm } from "../../model/qm/qm";
import { joinNames, surveyOfStation } from "../../model/survey/names";
import type { StoredSurvey } from "../geometry/processed-survey";

/** The surveys that a project's data gives, and those of them that its own leads are in. */
function stakeOf(top: TopFile, qms: readonly SourceQm[]): { given: Set<string>; withLeads: Set<string> } {
  const given = new Set(Array.from(top.surveys(), (survey) => joinNames(top.prefix, survey).toLowerCase()));
  const files = new Set([...top.files, ...(top.drawings ?? [])]);
  const ofLeads = qms
    .filter(({ file }) => files.has(file))
    .map(({ nearestStation }) => surveyOfStation(nearestStation).toLowerCase());
  return { given, withLeads: new Set(ofLeads.filter((survey) => given.has(survey))) };
}

/**
 * Marks the `models` of `tops` with the surveys that are theirs to place. Another project's `.3d` may hold the same
 * names, in other coordinates or from years ago. A survey that two projects give goes to the one that has its leads.
 */
export function withOwnSurveys(
  models: StoredSurvey[],
  tops: TopFile[],
  qms: readonly SourceQm[],
): StoredSurvey[] {
  if (tops.length < 2) return models;
  const stakes = tops.map((top) => stakeOf(top, qms));
  const claimed = new Set(stakes.flatMap(({ withLeads }) => [...withLeads]));
  return models.map((model, i) => {
    const { given, withLeads } = stakes[i]!;
    // With no program to run and no `.3d` of its own, another project's is all that there is.
    const isUntried = model.bytes.length === 0 && model.problems.length === 0;
    const own = [...given].filter((survey) => withLeads.has(survey) || !claimed.has(survey));
    return { ...model, own: isUntried ? [] : own.sort() };
  });
}
