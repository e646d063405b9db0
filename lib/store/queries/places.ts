import { placeKeys } from "../../model/filters/conditions";
import type { Whereabouts } from "../../model/geometry/geometry";
import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { upsert } from "../database/upsert";
import { countBands, markUnbanded } from "./bands";

/** The stations that QMs are at. */
export async function leadStations(tx: Tx): Promise<string[]> {
  const rows = await tx.qm.groupBy({ by: ["nearestStation"], where: { stationKnown: true } });
  return rows.map(({ nearestStation }) => nearestStation);
}

export async function unplacedStations(tx: Tx): Promise<string[]> {
  const rows = await tx.$queryRaw<{ station: string }[]>`SELECT DISTINCT "nearestStation" AS "station"
    FROM "Qm" WHERE "stationKnown" AND NOT EXISTS (SELECT FROM "Place" WHERE "station" = "nearestStation")`;
  return rows.map(({ station }) => station);
}

export async function placedStations(db: Tx): Promise<string[]> {
  return (await db.place.findMany({ select: { station: true } })).map(({ station }) => station);
}

export async function whereaboutsOf(db: Tx, station: string): Promise<Whereabouts | null> {
  const place = await db.place.findUnique({ where: { station }, select: { whereabouts: true } });
  return (place?.whereabouts ?? null) as Whereabouts | null;
}

/** Writes the places that differ from those stored. With `only`, every other place is forgotten; without it, all are new. */
export async function savePlaces(
  tx: Tx,
  places: ReadonlyMap<string, Whereabouts>,
  { only }: { only: boolean },
): Promise<void> {
  const stored = only ? await tx.place.findMany({ select: { station: true, digest: true } }) : [];
  const digests = new Map(stored.map(({ station, digest }) => [station, digest]));
  const changed = [...places]
    .map(([station, whereabouts]) => ({
      station,
      whereabouts,
      ...placeKeys(whereabouts),
      digest: digestOf(whereabouts),
    }))
    .filter(({ station, digest }) => digests.get(station) !== digest);
  await upsert(tx, "Place", "station", changed);
  const gone = [...digests.keys()].filter((station) => !places.has(station));
  if (changed.length + gone.length === 0) return;
  await tx.geometry.updateMany({ data: { placings: { increment: 1 } } });
  if (gone.length > 0) await tx.$executeRaw`DELETE FROM "Place" WHERE "station" = ANY(${gone})`;
  await (only ? countBands(tx) : markUnbanded(tx, [...places.keys()]));
}
