import type { Tx } from "./client";
import type { Prisma } from "../generated/client";
import { storableJson } from "./storable";

const ROWS_PER_STATEMENT = 2000;

/** Inserts or updates many rows in a few statements, which Prisma cannot. Columns that the rows lack keep their values. */
export async function upsert<Row extends object>(
  tx: Tx,
  table: Prisma.ModelName,
  key: keyof Row & string,
  rows: readonly Row[],
): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]).map((column) => `"${column}"`);
  const sql = `INSERT INTO "${table}" (${columns.join()})
    SELECT ${columns.join()} FROM json_populate_recordset(NULL::"${table}", $1::text::json)
    ON CONFLICT ("${key}") DO UPDATE SET ${columns.map((column) => `${column} = excluded.${column}`).join()}`;
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    await tx.$executeRawUnsafe(sql, storableJson(rows.slice(start, start + ROWS_PER_STATEMENT)));
  }
}
