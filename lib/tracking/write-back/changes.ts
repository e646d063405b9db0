import type { Change } from "../../formats/interface/writing";
import { obstacleTo } from "../../formats/registry";
import { corrected, correctionsOf } from "../../model/history/corrections";
import { pendingOfCorrections, standing, withVerdict } from "../../model/history/standing";
import { verdictOf } from "../../model/history/verdict";
import { notUndone } from "../../model/qm/events";
import { isUnwritten } from "../../model/qm/qm";
import type { Pending } from "../../model/qm/tracked";
import { StationIndex } from "../../model/survey/station-index";
import type { Tx } from "../../store/database/client";
import { historiesOf } from "../../store/queries/events";
import { pendingSources } from "../../store/queries/sources";
import { surveysFor } from "../../store/queries/stations";
import { surveyStarts } from "../../store/queries/surveys";

export interface PendingChange extends Change {
  id: string;
  /** What keeps some of it from being written. A new lead or a correction does not wait for a tick. */
  waits: Exclude<Pending, "ready"> | null;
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
    return { source, history, qm: standing(source, history, obstacleTo) };
  });
  const stations = new StationIndex(
    await surveysFor(
      tx,
      records.flatMap(({ qm }) => [qm.nearestStation, qm.resolutionStation ?? []].flat()),
    ),
  );
  const surveys = await surveyStarts(
    tx,
    sources.map(({ lead }) => lead.survey),
  );

  return records.map(({ source: { id, lead }, history, qm }) => {
    const { decision } = verdictOf(lead, history);
    const isHeld = qm.pending === "disputed";
    const pending = isHeld ? qm.pending : withVerdict(lead, history, obstacleTo).pending;
    const corrections = correctionsOf(lead, history);
    const ofCorrections = isHeld ? qm.pending : pendingOfCorrections(lead, corrections, obstacleTo);
    const { fields, unwritten } = corrections;
    const isNew = isUnwritten(lead);
    const events = isNew ? corrections.standing : unwritten;
    const hasCorrection = isNew ? !isHeld && events.length > 0 : ofCorrections === "ready";
    return {
      id,
      // A new lead has no line to correct, so it is written as corrected, with the receipts.
      inFile: isNew ? corrected(lead, corrections) : lead,
      qm,
      decision: pending === "ready" ? (decision ?? undefined) : undefined,
      correction: hasCorrection ? { fields: isNew ? {} : fields, events } : undefined,
      waits: [pending, ofCorrections].find((each) => each !== null && each !== "ready") ?? null,
      added: isNew && !isHeld ? notUndone(history).find(({ type }) => type === "add") : undefined,
      stations,
      survey: surveys.get(lead.survey),
    };
  });
}
