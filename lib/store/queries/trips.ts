import { appendTo } from "../../base/append-to";
import { soonestFirst } from "../../model/qm/plans";
import { type PlanEntry, type SavedTrip, savedTripOf } from "../../model/trip/saved-trip";
import type { Tx } from "../database/client";

export async function findTrip(tx: Tx, id: string): Promise<SavedTrip | null> {
  if (id.includes("\0")) return null;
  return savedTripOf(
    await tx.$queryRaw<PlanEntry[]>`SELECT "qmId", "by", "trip" FROM "Event"
      WHERE "type" = 'plan' AND "trip" ->> 'id' = ${id} ORDER BY "at", "serial"`,
  );
}

/** The trips of this day or later that are neither called off nor recorded, soonest first. */
export async function plannedTrips(tx: Tx, since: string): Promise<SavedTrip[]> {
  const entries = await tx.$queryRaw<PlanEntry[]>`SELECT "qmId", "by", "trip" FROM "Event"
    WHERE "type" = 'plan' AND "trip" ->> 'id' IN
      (SELECT "trip" ->> 'id' FROM "Event" WHERE "type" = 'plan' AND "trip" ->> 'day' >= ${since})
    ORDER BY "at", "serial"`;
  const ofTrip = new Map<string, PlanEntry[]>();
  for (const entry of entries) appendTo(ofTrip, entry.trip.id, entry);
  return [...ofTrip.values()]
    .flatMap((each) => savedTripOf(each) ?? [])
    .filter(({ state, day }) => state === "planned" && day >= since)
    .sort(soonestFirst);
}
