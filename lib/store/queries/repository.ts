import { GRADE_MEANINGS } from "../../model/qm/grades";
import type { Tx } from "../database/client";

/** A database serves one repository. */
export const THE_REPOSITORY = { id: 1 };

export async function gradeMeanings(db: Tx): Promise<Record<string, string>> {
  const { grades } = await db.repository.findUniqueOrThrow({
    where: THE_REPOSITORY,
    select: { grades: true },
  });
  return { ...GRADE_MEANINGS, ...(grades as Record<string, string>) };
}

/** The folder that was last ingested, or null before the first ingest. */
export async function ingestedPath(db: Tx): Promise<string | null> {
  return (await db.repository.findUniqueOrThrow({ where: THE_REPOSITORY, select: { path: true } })).path;
}

/** Whether the database has been migrated since its last ingest. */
export async function wasUpgraded(db: Tx): Promise<boolean> {
  return (await db.repository.findUniqueOrThrow({ where: THE_REPOSITORY, select: { upgraded: true } }))
    .upgraded;
}

export async function saveRepository(
  tx: Tx,
  data: { path: string; grades: Record<string, string> },
): Promise<void> {
  await tx.repository.update({ where: THE_REPOSITORY, data: { ...data, upgraded: false } });
}

/** The grades that the repository's leads have from a scale of its own. */
export async function codesInUse(db: Tx): Promise<string[]> {
  const rows = await db.$queryRaw<{ grade: string }[]>`SELECT DISTINCT "grade" FROM "Qm"
    WHERE "ownGrade" AND "grade" <> '' AND "status" <> 'removed' ORDER BY "grade"`;
  return rows.map(({ grade }) => grade);
}

/** Random, and shared by every web process on this database. */
export async function sessionSecret(db: Tx): Promise<string> {
  return (await db.repository.findUniqueOrThrow({ where: THE_REPOSITORY, select: { secret: true } })).secret;
}
