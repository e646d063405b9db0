import type { Tx } from "../database/client";
import { historiesOf } from "../database/events";
import { pendingSources } from "../database/sources";
import { surveysFor } from "../database/stations";
import { surveyLines } from "../database/surveys";
import { decisions, shortStation, standing } from "../history/standing";
import type { Qm } from "../qm/model";
import type { Pending } from "../qm/tracked";
import { StationIndex } from "../survex/stations";
import type { Change } from "./change";
import { decisionPending, isUnwritten } from "./pending";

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
  const lines = await surveyLines(
    tx,
    sources.map(({ lead }) => lead.survey),
  );

  return records.map(({ source: { id, lead }, history, qm }) => {
    const latest = decisions(history).at(-1);
    const pending = decisionPending(lead, qm, latest);
    return {
      id,
      lead,
      qm,
      decision: pending === "ready" ? latest : undefined,
      waits: pending === "ready" ? null : pending,
      added: isUnwritten(lead) ? history.find(({ type }) => type === "add") : undefined,
      pushedTo:
        qm.outcome === "pushed" && qm.resolutionStation ? asWritten(qm.resolutionStation, qm, index) : null,
      surveyLine: lines.get(lead.survey),
    };
  });
}
