import { placeHere, type Placer } from "../../analysis/geometry/placer";
import type { StoredSurvey } from "../../analysis/geometry/processed-survey";
import { type ProcessOptions, processSurveys } from "../../analysis/processing/process";
import type { Reading } from "../../analysis/repository/reading";
import type { Problem } from "../../base/problems/problem";
import type { Whereabouts } from "../../model/geometry/geometry";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { digestOf } from "../../store/database/digest";
import { lockGeometry, lockPlaces } from "../../store/database/locks";
import { refreshStatistics } from "../../store/database/statistics";
import { geometryInputs, saveGeometry } from "../../store/queries/geometry";
import { leadStations, savePlaces } from "../../store/queries/places";
import { saveGeometryProblems } from "../../store/queries/problems";
import { loadModels, saveModels } from "../../store/queries/processed-surveys";
import { surveyCaves } from "../../store/queries/surveys";
import { placeUnplaced } from "./places";

interface GeometryOptions extends Pick<ProcessOptions, "signal" | "onTopFile"> {
  placer?: Placer;
  /** The ingest of the reading, if it is still under way. Nothing is stored unless that succeeds. */
  ingested?: Promise<unknown>;
}

/** Gives the number of stations that a new geometry placed. */
async function store(tx: Tx, models: StoredSurvey[], placer: Placer): Promise<number> {
  const surveys = await surveyCaves(tx);
  const inputs = digestOf([await saveModels(tx, models), surveys]);
  const unchanged = inputs === (await geometryInputs(tx));
  const { version, places } =
    unchanged || models.every(({ bytes }) => bytes.length === 0)
      ? { version: null, places: new Map<string, Whereabouts>() }
      : await placer({ models, surveys, stations: await leadStations(tx) });
  await lockPlaces(tx);
  if (!unchanged) {
    await savePlaces(tx, places, { only: true });
    await saveGeometry(tx, { version, inputs, surveys });
  }
  // QMs may have come while the geometry was built.
  await placeUnplaced(tx, placer);
  return places.size;
}

/**
 * Processes the surveys of an ingested reading and stores where its QMs are, as one transaction. It locks no row
 * that an ingest or a tick writes. Returns the problems that it stored.
 */
export async function ingestGeometry(
  db: Db,
  reading: Reading,
  { placer = placeHere, ingested, ...options }: GeometryOptions = {},
): Promise<Problem[]> {
  const { problems, placed } = await inTransaction(db, async (tx) => {
    // cavern reads the files under the lock, so older data cannot overwrite newer.
    await lockGeometry(tx);
    const previous = await loadModels(tx);
    const { models, problems } = await processSurveys(reading, { ...options, previous, confined: true });
    await ingested;
    options.signal?.throwIfAborted();
    const placed = await store(tx, models, placer);
    await saveGeometryProblems(tx, problems);
    return { problems, placed };
  });
  await refreshStatistics(db, placed, ["Place", "Band", "Unbanded"]);
  return problems;
}
