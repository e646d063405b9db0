import type { Survey } from "../qm/model";
import type { Tx } from "./client";
import { digestOf } from "./digest";
import { upsert } from "./upsert";

export async function saveSurveys(tx: Tx, surveys: readonly Survey[]): Promise<void> {
  const rows = await tx.$queryRaw<{ name: string; digest: string }[]>`SELECT "name", "digest" FROM "Survey"`;
  const stored = new Map(rows.map(({ name, digest }) => [name, digest]));
  const changed = [];
  for (const { name, format, cave, title, date, team, file, line, stations } of surveys) {
    const row = { name, format, cave, title, date, team, file, line, stations };
    const digest = digestOf(row);
    if (stored.get(name) !== digest) changed.push({ ...row, digest });
    stored.delete(name);
  }
  await upsert(tx, "Survey", "name", changed);
  await tx.$executeRaw`DELETE FROM "Survey" WHERE "name" = ANY(${[...stored.keys()]})`;
}

export function surveyCaves(db: Tx): Promise<Pick<Survey, "name" | "cave">[]> {
  return db.$queryRaw`SELECT "name", "cave" FROM "Survey" ORDER BY "name"`;
}

export async function findSurvey(tx: Tx, name: string): Promise<Survey> {
  return (await tx.survey.findUniqueOrThrow({ where: { name } })) as Survey;
}

/** The line at which each of these surveys begins, if it is still in the files. */
export async function surveyLines(tx: Tx, names: readonly string[]): Promise<Map<string, number>> {
  const rows = await tx.$queryRaw<
    Pick<Survey, "name" | "line">[]
  >`SELECT "name", "line" FROM "Survey" WHERE "name" = ANY(${names})`;
  return new Map(rows.map(({ name, line }) => [name, line]));
}
