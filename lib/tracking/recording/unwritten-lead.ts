import type { NewLeads } from "../../formats/interface/format";
import type { SourceQm } from "../../model/qm/qm";
import { lastLevel } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";

/** A lead added in the app, as it will read once it is in its survey's file. */
export function unwrittenLead(
  survey: Survey,
  newLeads: NewLeads,
  station: string,
  { name, grade, description }: Pick<SourceQm, "name" | "grade" | "description">,
): SourceQm {
  const shortSurvey = lastLevel(survey.name);
  return newLeads.asWritten({
    status: "open",
    outcome: null,
    resolutionStation: null,
    cave: survey.cave,
    survey: survey.name,
    name,
    grade,
    date: survey.date,
    nearestStation: `${survey.name}.${station}`,
    stationKnown: true,
    description,
    area: "",
    completion: "",
    attributes: {},
    typed: {
      survey: shortSurvey,
      date: survey.date?.replaceAll("-", ".") ?? "",
      nearestStation: `${shortSurvey}.${station}`,
      resolutionStation: "",
    },
    file: survey.file,
    line: 0,
    excerpt: { firstLine: 1, lines: [] },
    problems: [],
  });
}
