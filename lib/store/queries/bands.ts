// For each band, its count and the rows of "Unbanded" at its stations add up to the QMs that lie in it.
import type { PlaceKeys } from "../../model/filters/conditions";
import type { Filter } from "../../model/filters/filter";
import { rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";

/** A page reads up to this many QMs that come before it. */
export const QMS_PER_BAND = 200;
/** A far page looks up the place of each unbanded row, so past this many the bands are counted again. */
const MOST_UNBANDED = 500;

/** The caller holds `lockPlaces`. One statement sees one state, so a tick is either counted or stays unbanded. */
export async function countBands(tx: Tx): Promise<void> {
  await tx.$executeRaw`DELETE FROM "Band"`;
  await tx.$executeRaw`WITH counted AS (DELETE FROM "Unbanded"), measured AS (
      SELECT "measure", "value", "statusKey",
        rank() OVER (PARTITION BY "measure" ORDER BY "value") / ${QMS_PER_BAND}::integer AS "band"
      FROM "Qm" JOIN "Place" ON "station" = "nearestStation",
        LATERAL (VALUES ('depth', "depth"), ('distance', "distance"), ('gap', "gap")) AS m("measure", "value")
      WHERE "value" IS NOT NULL)
    INSERT INTO "Band" ("measure", "least", "statusKey", "count")
    SELECT "measure", min(min("value")) OVER (PARTITION BY "measure", "band"), "statusKey", count(*)
    FROM measured GROUP BY "measure", "band", "statusKey"`;
}

/** The caller holds `lockPlaces`. */
export async function countBandsIfBehind(tx: Tx): Promise<void> {
  if ((await tx.unbanded.count()) > MOST_UNBANDED) await countBands(tx);
}

/** For stations that have just got their first place: no band counts any of their QMs. The caller holds `lockPlaces`. */
export async function markUnbanded(tx: Tx, stations: string[]): Promise<void> {
  await tx.$executeRaw`WITH replaced AS (DELETE FROM "Unbanded" WHERE "station" = ANY(${stations}))
    INSERT INTO "Unbanded" ("station", "statusKey", "count")
    SELECT "nearestStation", "statusKey", 1 FROM "Qm" WHERE "nearestStation" = ANY(${stations})`;
}

/** A point in a sorted list. */
export interface Shortcut {
  /** True of the QMs that have the measure and come after the point. */
  test: Prisma.Sql;
  /** How many come before it. */
  skipped: number;
}

/** The last edge of a band that is no further than `offset` down the list of all QMs of a status, if there is one. */
export async function shortcutTo(
  db: Tx,
  offset: number,
  status: Filter["status"],
  { measure, descending }: { measure: keyof PlaceKeys; descending: boolean },
): Promise<Shortcut | undefined> {
  if (offset < QMS_PER_BAND) return undefined;
  const column = Prisma.raw(`"${measure}"`);
  const ofStatus = status === "all" ? Prisma.sql`true` : Prisma.sql`"statusKey" = ${status}`;
  // Going down, all from an edge's value upwards come before it. Going up, all the others do.
  const passed = descending
    ? Prisma.sql`sum("count") OVER (ORDER BY "least" DESC)`
    : Prisma.sql`sum("count") OVER () - sum("count") OVER (ORDER BY "least" DESC)`;
  const [edge] = await rowsOf<{ least: number; skipped: number }>(
    db,
    Prisma.sql`WITH counts AS (
      SELECT "least", "count", true AS "isEdge" FROM "Band" WHERE "measure" = ${measure} AND ${ofStatus}
      UNION ALL SELECT (SELECT ${column} FROM "Place" WHERE "Place"."station" = "Unbanded"."station"), "count", false
      FROM "Unbanded" WHERE ${ofStatus}
    ), points AS (
      SELECT "least", "isEdge", (${passed})::integer AS "skipped" FROM counts WHERE "least" IS NOT NULL)
    SELECT "least", "skipped" FROM points WHERE "isEdge" AND "skipped" <= ${offset} ORDER BY "skipped" DESC LIMIT 1`,
  );
  if (!edge) return undefined;
  const test = descending ? Prisma.sql`${column} < ${edge.least}` : Prisma.sql`${column} >= ${edge.least}`;
  return { test, skipped: edge.skipped };
}
