import { setImmediate } from "node:timers/promises";
import type { Placer } from "../../analysis/geometry/placer";
import type { Whereabouts } from "../../model/geometry/geometry";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { lockPlaces } from "../../store/database/locks";
import { countBandsIfBehind } from "../../store/queries/bands";
import { geometryVersion, loadGeometry, storedPlacing } from "../../store/queries/geometry";
import { savePlaces, unplacedStations } from "../../store/queries/places";

const STATIONS_PER_TURN = 50;

/** From the geometry that this process keeps for its pages. It pauses now and then, since it answers ticks too. */
async function placesInSite(tx: Tx, stations: string[]): Promise<Map<string, Whereabouts>> {
  const geometry = await loadGeometry(tx);
  const places = new Map<string, Whereabouts>();
  if (!geometry) return places;
  for (const station of stations) {
    places.set(station, geometry.whereabouts(station));
    if (places.size % STATIONS_PER_TURN === 0) await setImmediate();
  }
  return places;
}

/** The caller holds `lockPlaces`. */
export async function placeUnplaced(tx: Tx, placer?: Placer): Promise<void> {
  const stations = (await geometryVersion(tx)) === null ? [] : await unplacedStations(tx);
  if (stations.length === 0) return;
  const places = placer
    ? (await placer({ ...(await storedPlacing(tx)), stations })).places
    : await placesInSite(tx, stations);
  await savePlaces(tx, places, { only: false });
}

/** Gives whereabouts to QMs that are new or have changed station, from the geometry that is stored. */
export function placeNewQms(db: Db, placer?: Placer): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lockPlaces(tx);
    await placeUnplaced(tx, placer);
  });
}

/** What follows every ingest. Counting may take a second, so it is left to the worker. */
export async function catchUpPlaces(db: Db, placer?: Placer): Promise<void> {
  await placeNewQms(db, placer);
  await inTransaction(db, async (tx) => {
    await lockPlaces(tx);
    await countBandsIfBehind(tx);
  });
}
