import type { Db } from "./client";
import type { Prisma } from "../generated/client";

/** Below this many rows, any plan is quick. */
const MANY_ROWS = 1000;

/**
 * After `written` rows are committed, tells the planner of them and lets it read indexes alone. PostgreSQL would do
 * so itself a minute later, which is also why a failure here is none of the caller's.
 */
export async function refreshStatistics(db: Db, written: number, tables: Prisma.ModelName[]): Promise<void> {
  if (written < MANY_ROWS) return;
  const names = tables.map((table) => `"${table}"`).join();
  await db.$executeRawUnsafe(`VACUUM (ANALYZE, TRUNCATE false) ${names}`).catch(() => undefined);
}
