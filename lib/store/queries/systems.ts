import { oncePerSnapshot, type Tx } from "../database/client";

/** The caves that these ids stand for: with a system's caves, and with those that took over from one that has gone. */
export async function cavesMeant(db: Tx, ids: readonly string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const rows = await oncePerSnapshot(
    db,
    `caves ${JSON.stringify(ids)}`,
    async () => db.$queryRaw<{ id: string }[]>`WITH RECURSIVE asked("id") AS (
      SELECT unnest(${ids}::text[]) COLLATE "C"
      UNION SELECT unnest("successors") FROM "Cave" JOIN asked USING ("id"))
    SELECT "id" FROM asked UNION SELECT "id" FROM "Cave" WHERE "system" IN (SELECT "id" FROM asked)`,
  );
  return rows.map(({ id }) => id);
}

export async function systemOf(db: Tx, cave: string): Promise<string | null> {
  return (await db.cave.findUnique({ where: { id: cave }, select: { system: true } }))?.system ?? null;
}

/** A cave with all that are joined to it: a lead in one may be pushed by a survey of another. */
export async function cavesJoinedTo(db: Tx, cave: string): Promise<string[]> {
  return cavesMeant(db, [(await systemOf(db, cave)) ?? cave]);
}

/** A test on a table's `cave` for Prisma. With no cave, every row passes. */
export async function inCave(db: Tx, cave: string | undefined): Promise<{ in: string[] } | undefined> {
  return cave === undefined ? undefined : { in: await cavesMeant(db, [cave]) };
}
