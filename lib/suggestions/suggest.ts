import type { SourceQm, Survey } from "../qm/model";
import { TieIndex, type Ties } from "./ties";

/** Gives a suggestion to each open QM that a survey seems to have pushed. */
export function suggestPushes(qms: readonly SourceQm[], surveys: readonly Survey[], ties: Ties[]): void {
  const index = new TieIndex(ties);
  const byName = new Map(surveys.map((survey) => [survey.name, survey]));
  for (const qm of qms) {
    if (qm.status !== "open" || !qm.stationKnown) continue;
    const point = index.point(qm.nearestStation);
    for (const station of [...point, ...index.oneLegFrom(point)]) {
      const survey = byName.get(station.slice(0, station.lastIndexOf(".")));
      if (!survey?.date || !qm.date || survey.name === qm.survey || station === qm.nearestStation) continue;
      if (survey.date < qm.date) continue;
      const reason = `Survey ${survey.name} (${survey.date}) is tied to this QM's station.`;
      qm.suggestion ??= { resolutionStation: station, survey: survey.name, date: survey.date, reason };
    }
  }
}
