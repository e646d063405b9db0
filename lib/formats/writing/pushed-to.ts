import { shortStation } from "../../model/survey/names";
import type { Change } from "../interface/writing";
/** The station that pushed a lead as `survey.station`, with more levels only where that would be read as another. */
export function pushedTo({ qm, stations }: Change): string | null {
  const station = qm.outcome === "pushed" ? qm.resolutionStation : null;
  if (!station) return null;
  const levels = station.split(".");
  for (let kept = 2; kept <= levels.length; kept++) {
    const name = levels.slice(-kept).join(".");
    const [found, other] = stations.find(name, { name: qm.survey, cave: qm.cave });
    if (found?.name === station && !other) return name;
  }
  return shortStation(station);
}
