import type { UnlistedLead } from "../../model/qm/qm";
import { joinNames } from "../../model/survey/names";
import type { Caves } from "../interface/cave-clue";
import type { Placement } from "./place";
import type { LinkedSurvey } from "./surveys";

/** Every lead that the comments of placed files mention, whether or not it has a QM line. */
export function mentionedLeads(
  placements: Placement[],
  surveys: Map<string, LinkedSurvey>,
  caves: Caves,
): UnlistedLead[] {
  const leads: UnlistedLead[] = [];
  const stations = new Map<string, Set<string>>();
  for (const { file, parsed, prefix, top } of placements)
    for (const { part, beside, line, grade, name, sentence, station } of parsed.prose) {
      const survey = joinNames(prefix, (part.legs === "none" && beside ? beside : part).path);
      const cave = caves.caveOf(file, survey, top) || caves.fallback(file, survey);
      if (!stations.has(survey)) stations.set(survey, new Set(surveys.get(survey)?.survey.stations));
      const known = station !== null && stations.get(survey)?.has(station);
      const at = known ? joinNames(survey, station) : null;
      leads.push({ cave, survey, file, line, grade, name, sentence, station: at, strength: 100 });
    }
  return leads;
}
