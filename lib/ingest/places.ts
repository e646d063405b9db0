import { setImmediate } from "node:timers/promises";
import { type Db, inTransaction, type Tx } from "../database/client";
import { geometryVersion, loadGeometry } from "../database/geometry";
import { lockPlaces } from "../database/locks";
import { savePlaces, unplacedStations } from "../database/places";
import type { Geometry, Whereabouts } from "../geometry/model";

const STATIONS_PER_TURN = 50;

/** Pauses now and then, since the same process reads QMs or answers ticks. */
export async function placesOf(geometry: Geometry, stations: string[]): Promise<Map<string, Whereabouts>> {
  const places = new Map<string, Whereabouts>();
  for (const station of stations) {
    places.set(station, geometry.whereabouts(station));
    if (places.size % STATIONS_PER_TURN === 0) await setImmediate();
  }
  return places;
}

/** The caller holds `lockPlaces`. */
export async function placeUnplaced(tx: Tx): Promise<void> {
  const stations = await unplacedStations(tx);
  const geometry = stations.length > 0 ? await loadGeometry(tx) : null;
  if (geometry) await savePlaces(tx, await placesOf(geometry, stations), { only: false });
}

/** Gives whereabouts to QMs that are new or have changed station, from the geometry that is stored. */
export function placeNewQms(db: Db): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lockPlaces(tx);
    if ((await geometryVersion(tx)) !== null) await placeUnplaced(tx);
  });
}
