import type { Tx } from "../../store/database/client";
import { historiesOf } from "../../store/queries/events";
import { pendingSources } from "../../store/queries/sources";
import { surveysFor } from "../../store/queries/stations";
import { surveyPlaces } from "../../store/queries/surveys";
import { decisions, shortStation, standing } from "../../model/history/standing";
import type { Qm } from "../../model/qm/qm";
import type { Pending } from "../../model/qm/tracked";
import { StationIndex } from "../../model/survey/station-index";
import { reversed } from "../../formats/therion/names";
import type { Change } from "../../formats/interface/writing";
import { decisionPending, isContinuation, isUnwritten } from "../../model/history/pending";

export interface PendingChange extends Change {
  id: string;
  /** What keeps the tick or reopening from being written. A new lead is written all the same. */
  waits: Exclude<Pending, "ready"> | null;
}

/** `survey.station`, with more levels only where the reader would take that for another station. */
function asWritten(station: string, qm: Qm, index: StationIndex): string {
  const levels = station.split(".");
  for (let kept = 2; kept <= levels.length; kept++) {
    const name = levels.slice(-kept).join(".");
    const [found, other] = index.find(name, { name: qm.survey, cave: qm.cave });
    if (found?.name === station && !other) return name;
  }
  return shortStation(station);
}

/** `station@survey.cave`. A station that is not in the data is taken to be the last level. */
function asTherionWrites(station: string, qm: Qm, index: StationIndex): string {
  const [found] = index.findDotted(station, { name: qm.survey, cave: qm.cave });
  const survey = found?.name === station ? found.survey.name : station.slice(0, station.lastIndexOf("."));
  return `${station.slice(survey.length + 1)}@${reversed(survey)}`;
}

/** All that was done in the app and is not yet in the files, in the order of the files. */
export async function pendingChanges(tx: Tx): Promise<PendingChange[]> {
  const sources = await pendingSources(tx);
  const histories = await historiesOf(
    tx,
    sources.map(({ id }) => id),
  );
  const records = sources.map((source) => {
    const history = histories.get(source.id) ?? [];
    return { source, history, qm: standing(source, history) };
  });
  const index = new StationIndex(
    await surveysFor(
      tx,
      records.flatMap(({ qm }) => qm.resolutionStation ?? []),
    ),
  );
  const surveys = await surveyPlaces(
    tx,
    sources.map(({ lead }) => lead.survey),
  );

  return records.map(({ source: { id, lead }, history, qm }) => {
    const latest = decisions(history).at(-1);
    const pending = decisionPending(lead, qm, latest);
    const written = isContinuation(lead) ? asTherionWrites : asWritten;
    return {
      id,
      lead,
      qm,
      decision: pending === "ready" ? latest : undefined,
      waits: pending === "ready" ? null : pending,
      added: isUnwritten(lead) ? history.find(({ type }) => type === "add") : undefined,
      pushedTo:
        qm.outcome === "pushed" && qm.resolutionStation ? written(qm.resolutionStation, qm, index) : null,
      survey: surveys.get(lead.survey),
    };
  });
}
