// A backup is made before a migration, so the queries that it uses must also run on every earlier schema.
import type { QmSource } from "../../model/history/qm-source";
import type { Tx } from "../database/client";
import { countRemarkDecisions } from "./remark-decisions";

/** The QMs that a person has done something to. */
export function workedSources(tx: Tx): Promise<QmSource[]> {
  return tx.$queryRaw`SELECT "QmSource".* FROM "QmSource" JOIN "Qm" USING ("id")
    WHERE "id" IN (SELECT "qmId" FROM "Event" WHERE "source" = 'app') ORDER BY "cave", "survey", "file", "line", "id"`;
}

/** The other QMs in the files of the surveys of these. */
export function neighbourSources(tx: Tx, ids: readonly string[]): Promise<QmSource[]> {
  return tx.$queryRaw`SELECT "QmSource".* FROM "QmSource" JOIN "Qm" USING ("id")
    WHERE ("cave", "survey") IN (SELECT "cave", "survey" FROM "Qm" WHERE "id" = ANY(${ids}))
      AND "id" NOT IN (SELECT unnest(${ids}::text[])) AND NOT "removed" ORDER BY "cave", "survey", "file", "line", "id"`;
}

export async function caveIds(tx: Tx): Promise<string[]> {
  return (await tx.$queryRaw<{ id: string }[]>`SELECT "id" FROM "Cave" ORDER BY "id"`).map(({ id }) => id);
}

export async function countWork(tx: Tx): Promise<number> {
  return (await tx.event.count({ where: { source: "app" } })) + (await countRemarkDecisions(tx));
}

/** The QM of each of these events that is stored. */
export async function ownersOf(tx: Tx, eventIds: readonly string[]): Promise<Map<string, string>> {
  const rows = await tx.$queryRaw<
    { id: string; qmId: string }[]
  >`SELECT "id", "qmId" FROM "Event" WHERE "id" = ANY(${eventIds})`;
  return new Map(rows.map(({ id, qmId }) => [id, qmId]));
}

/** The leads that were added on the site and not taken back, each with whether that was in format 1. */
export async function addedLeads(tx: Tx): Promise<Map<string, { inFormat1: boolean }>> {
  const rows = await tx.$queryRaw<
    { qmId: string; inFormat1: boolean }[]
  >`SELECT "qmId", "after" IS NULL AS "inFormat1"
    FROM "Event" AS "add" WHERE "type" = 'add'
      AND NOT EXISTS (SELECT FROM "Event" WHERE "qmId" = "add"."qmId" AND "undoes" = "add"."id")`;
  return new Map(rows.map(({ qmId, inFormat1 }) => [qmId, { inFormat1 }]));
}
