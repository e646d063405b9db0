// A backup is made before a migration, so what it uses of these must also run on a schema that lacks the table.
import type { RemarkDecision } from "../../model/history/remark-decision";
import type { Tx } from "../database/client";
import { storableJson } from "../database/storable";

async function hasTable(tx: Tx): Promise<boolean> {
  const [row] = await tx.$queryRaw<
    { found: boolean }[]
  >`SELECT to_regclass('"RemarkDecision"') IS NOT NULL AS "found"`;
  return row?.found === true;
}

export async function countRemarkDecisions(tx: Tx): Promise<number> {
  return (await hasTable(tx)) ? tx.remarkDecision.count() : 0;
}

/** Oldest first. */
export async function remarkDecisions(tx: Tx): Promise<RemarkDecision[]> {
  if (!(await hasTable(tx))) return [];
  const rows = await tx.remarkDecision.findMany({ orderBy: [{ at: "asc" }, { id: "asc" }] });
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }) as unknown as RemarkDecision);
}

/** Without the dismissals that were brought back, and the acceptances whose adding was undone. */
export async function standingDecisions(tx: Tx): Promise<RemarkDecision[]> {
  const decisions = await remarkDecisions(tx);
  const adds = decisions.flatMap(({ addEvent }) => addEvent ?? []);
  const undoings = await tx.$queryRaw<{ undoes: string }[]>`SELECT "undoes" FROM "Event"
    WHERE "undoes" = ANY(${adds}) AND "qmId" IN (SELECT "qmId" FROM "Event" WHERE "id" = ANY(${adds}))`;
  const undone = new Set([...decisions, ...undoings].flatMap(({ undoes }) => undoes ?? []));
  return decisions.filter(({ id, type, addEvent }) => type !== "bring-back" && !undone.has(addEvent ?? id));
}

/** The ids of the QMs that were made from possible leads. */
export async function acceptedQms(tx: Tx): Promise<Set<string>> {
  const rows = await tx.$queryRaw<{ qmId: string }[]>`SELECT "qmId" FROM "Event"
    WHERE "id" IN (SELECT "addEvent" FROM "RemarkDecision")`;
  return new Set(rows.map(({ qmId }) => qmId));
}

/** Gives how many of them were new. */
export function appendRemarkDecisions(tx: Tx, decisions: readonly RemarkDecision[]): Promise<number> {
  return tx.$executeRaw`INSERT INTO "RemarkDecision"
    SELECT * FROM json_populate_recordset(NULL::"RemarkDecision", ${storableJson(decisions)}::text::json)
    ON CONFLICT ("id") DO NOTHING`;
}
