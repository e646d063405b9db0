import type { Survey, SurveyStart } from "../../model/survey/survey";
import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { upsert } from "../database/upsert";

/** A reading keeps the array of a survey whose stations have not changed, and they are most of what there is to digest. */
const stationDigests = new WeakMap<Survey["stations"], string>();

function digestOfStations(stations: Survey["stations"]): string {
  const digest = stationDigests.get(stations) ?? digestOf(stations);
  stationDigests.set(stations, digest);
  return digest;
}

export async function saveSurveys(tx: Tx, surveys: readonly Survey[]): Promise<void> {
  const rows = await tx.$queryRaw<{ name: string; digest: string }[]>`SELECT "name", "digest" FROM "Survey"`;
  const stored = new Map(rows.map(({ name, digest }) => [name, digest]));
  const changed = [];
  for (const survey of surveys) {
    const {
      name,
      format,
      cave,
      title,
      translations,
      date,
      team,
      file,
      line,
      stations,
      commented = [],
    } = survey;
    const row = { name, format, cave, title, translations, date, team, file, line, stations, commented };
    const digest = digestOf({ ...row, stations: digestOfStations(stations) });
    if (stored.get(name) !== digest) changed.push({ ...row, digest });
    stored.delete(name);
  }
  await upsert(tx, "Survey", "name", changed);
  await tx.$executeRaw`DELETE FROM "Survey" WHERE "name" = ANY(${[...stored.keys()]})`;
}

export function surveyCaves(db: Tx): Promise<Pick<Survey, "name" | "cave">[]> {
  return db.$queryRaw`SELECT "name", "cave" FROM "Survey" ORDER BY "name"`;
}

/** Those that have stations, the newest first. */
export function surveysOfCaves(
  db: Tx,
  caves: readonly string[],
): Promise<Pick<Survey, "name" | "cave" | "format" | "stations">[]> {
  return db.$queryRaw`SELECT "name", "cave", "format", "stations" FROM "Survey"
    WHERE "cave" = ANY(${caves}) AND cardinality("stations") > 0 ORDER BY "date" DESC NULLS LAST, "name"`;
}

export async function findSurvey(tx: Tx, name: string): Promise<Survey> {
  return (await tx.survey.findUniqueOrThrow({ where: { name } })) as Survey;
}

/** Where each of these surveys begins, if it is still in the files. */
export async function surveyStarts(tx: Tx, names: readonly string[]): Promise<Map<string, SurveyStart>> {
  const rows = await tx.$queryRaw<SurveyStart[]>`SELECT "name", "file", "line", "commented" FROM "Survey"
    WHERE "name" = ANY(${names})`;
  return new Map(rows.map((row) => [row.name, row]));
}
