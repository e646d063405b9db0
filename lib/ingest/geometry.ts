import { type Db, inTransaction, type Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { geometryInputs, saveGeometry } from "../database/geometry";
import { lockGeometry, lockPlaces } from "../database/locks";
import { leadStations, savePlaces } from "../database/places";
import { saveGeometryProblems } from "../database/problems";
import { loadModels, saveModels } from "../database/processed-surveys";
import { surveyCaves } from "../database/surveys";
import { buildGeometry } from "../geometry/build";
import type { StoredSurvey } from "../geometry/model";
import { processSurveys } from "../geometry/process";
import type { Problem } from "../problems/problem";
import type { Reading } from "../qm/model";
import { placesOf, placeUnplaced } from "./places";

async function store(tx: Tx, models: StoredSurvey[]): Promise<void> {
  const surveys = await surveyCaves(tx);
  const inputs = digestOf([await saveModels(tx, models), surveys]);
  const unchanged = inputs === (await geometryInputs(tx));
  const geometry =
    unchanged || models.every(({ bytes }) => bytes.length === 0) ? null : buildGeometry(models, surveys);
  await lockPlaces(tx);
  if (unchanged) return placeUnplaced(tx);
  await savePlaces(tx, geometry ? await placesOf(geometry, await leadStations(tx)) : new Map(), {
    only: true,
  });
  await saveGeometry(tx, geometry, { inputs, surveys });
}

/**
 * Processes the surveys of an ingested reading and stores where its QMs are, as one transaction. It locks no row
 * that an ingest or a tick writes. Returns the problems that it stored.
 */
export function ingestGeometry(db: Db, reading: Reading, signal?: AbortSignal): Promise<Problem[]> {
  return inTransaction(db, async (tx) => {
    // cavern reads the files under the lock, so older data cannot overwrite newer.
    await lockGeometry(tx);
    const previous = await loadModels(tx);
    const { models, problems } = await processSurveys(reading, { previous, confined: true, signal });
    await store(tx, models);
    await saveGeometryProblems(tx, problems);
    return problems;
  });
}
