import type { SourceQm, Survey } from "../../model/qm/qm";
import { lastLevel } from "../../formats/survex/names";
import { stationLeadName } from "../../formats/therion/lead-names";

/** An added lead's station, without its survey. */
export function ownStation({ survey, nearestStation }: SourceQm): string {
  return nearestStation.slice(survey.length + 1);
}

export function stationTaken(station: string): string {
  return `station ${station} has a comment or a continuation already, and Therion keeps only one: put the lead on a station beside it`;
}

/** A lead added in the app, as it will read once it is in its survey's file. */
export function unwrittenLead(
  survey: Survey,
  station: string,
  { name, grade, description }: Pick<SourceQm, "name" | "grade" | "description">,
): SourceQm {
  const shortSurvey = lastLevel(survey.name);
  const lead: SourceQm = {
    format: "survex",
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
  };
  if (survey.format !== "therion") return lead;
  return {
    ...lead,
    format: "therion-station",
    name: stationLeadName(station),
    ownGrade: true,
    attributes: { code: grade },
    typed: { ...lead.typed, nearestStation: station, grade },
  };
}
