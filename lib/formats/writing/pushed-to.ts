import { shortStation } from "../../model/survey/names";
import type { Change } from "../interface/writing";
import { shortestName } from "./station-name";

/** The station that pushed a lead, as a QM line or a list names it. */
export function pushedTo({ qm, stations }: Change): string | null {
  const station = qm.outcome === "pushed" ? qm.resolutionStation : null;
  if (!station) return null;
  return shortestName(station, stations, [{ name: qm.survey, cave: qm.cave }]) ?? shortStation(station);
}
