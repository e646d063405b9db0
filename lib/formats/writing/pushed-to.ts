import { shortStation } from "../../model/survey/names";
import type { Change } from "../interface/writing";
/** The station that pushed a lead as `survey.station`, with more levels only where that would be read as another. */
export function pushedTo({ qm, stations }: Change): string | null {
  const station = qm.outcome === "pushed" ? qm.resolutionStation : null;
  if (!station) return null;
  const levels = station.split(".");
  for (let kept = 2; kept <= levels.length; kept++) {
    const name = levels.slice(-kept).join(".");
    const [found, other] = stations.findDotted(name, { name: qm.survey, cave: qm.cave });
    // A station's own name may hold a dot, and alone `1.5` could be taken for a length.
    const namesSurvey = found !== undefined && station.length - name.length < found.survey.name.length;
    if (found?.name === station && namesSurvey && !other) return name;
  }
  return shortStation(station);
}
