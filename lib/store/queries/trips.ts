import { appendTo } from "../../base/append-to";
import { soonestFirst } from "../../model/qm/plans";
import { type PlanEntry, type SavedTrip, savedTripOf } from "../../model/trip/saved-trip";
import { rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";

/** The events that nobody took back, oldest first, of the trips with these ids. */
function entriesOf(tx: Tx, ids: Prisma.Sql): Promise<PlanEntry[]> {
  return rowsOf<PlanEntry>(
    tx,
    Prisma.sql`SELECT "qmId", "by", "trip" FROM "Event" AS "plan"
    WHERE "type" = 'plan' AND "trip" ->> 'id' IN (${ids})
      AND NOT EXISTS (SELECT FROM "Event" WHERE "qmId" = "plan"."qmId" AND "undoes" = "plan"."id")
    ORDER BY "at", "serial"`,
  );
}

export async function findTrip(tx: Tx, id: string): Promise<SavedTrip | null> {
  return id.includes("\0") ? null : savedTripOf(await entriesOf(tx, Prisma.sql`${id}`));
}

/** The trips of this day or later that are neither called off nor recorded, soonest first. */
export async function plannedTrips(tx: Tx, since: string): Promise<SavedTrip[]> {
  const entries = await entriesOf(
    tx,
    Prisma.sql`SELECT "trip" ->> 'id' FROM "Event" WHERE "type" = 'plan' AND "trip" ->> 'day' >= ${since}`,
  );
  const ofTrip = new Map<string, PlanEntry[]>();
  for (const entry of entries) appendTo(ofTrip, entry.trip.id, entry);
  return [...ofTrip.values()]
    .flatMap((each) => savedTripOf(each) ?? [])
    .filter(({ state, day }) => state === "planned" && day >= since)
    .sort(soonestFirst);
}
