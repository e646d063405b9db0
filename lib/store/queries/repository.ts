import { GRADE_MEANINGS, meaningOf, RETIRED_GRADES } from "../../model/qm/grades";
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

export async function repositoryLanguage(db: Tx): Promise<string | null> {
  return (await db.repository.findUniqueOrThrow({ where: THE_REPOSITORY, select: { language: true } }))
    .language;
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
  data: { path: string; grades: Record<string, string>; language: string | null },
): Promise<void> {
  await tx.repository.update({ where: THE_REPOSITORY, data: { ...data, upgraded: false } });
}

/** The grades that the repository's leads have from a scale of its own. */
export async function codesInUse(db: Tx): Promise<string[]> {
  const rows = await db.$queryRaw<{ grade: string }[]>`SELECT DISTINCT "grade" FROM "Qm"
    WHERE "ownGrade" AND "grade" <> '' AND "status" <> 'removed' ORDER BY "grade"`;
  return rows.map(({ grade }) => grade);
}

/** The grades that a form offers, with their meanings. */
export async function gradesOffered(db: Tx): Promise<Record<string, string>> {
  const [meanings, codes] = await Promise.all([gradeMeanings(db), codesInUse(db)]);
  const usual = Object.entries(meanings).filter(([grade]) => !RETIRED_GRADES.includes(grade));
  // A club's own code need not mean what that letter usually does.
  const own = codes.map((code): [string, string] => {
    const meaning = meaningOf(code, meanings) ?? "";
    return [code, meaning === meaningOf(code, GRADE_MEANINGS) ? "" : meaning];
  });
  return Object.fromEntries([...usual, ...own]);
}

/** Random, and shared by every web process on this database. */
export async function sessionSecret(db: Tx): Promise<string> {
  return (await db.repository.findUniqueOrThrow({ where: THE_REPOSITORY, select: { secret: true } })).secret;
}
