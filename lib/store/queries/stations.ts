import type { Qm } from "../../model/qm/qm";
import { StationIndex } from "../../model/survey/station-index";
import type { Survey } from "../../model/survey/survey";
import type { Tx } from "../database/client";
import { literally } from "../database/like";
import { cavesJoinedTo, cavesMeant } from "./systems";

const COMPLETIONS = 20;

function plain(typed: string): string {
  return literally(typed.replaceAll("\0", "").trim());
}

/** Full names of a cave's surveys that have stations and hold the typed text; the newest first. */
export async function completeSurvey(db: Tx, cave: string, typed: string): Promise<string[]> {
  const rows = await db.$queryRaw<{ name: string }[]>`
    SELECT "name" FROM "Survey"
    WHERE "cave" = ANY(${await cavesMeant(db, [cave.replaceAll("\0", "")])}) AND "name" <> '' AND cardinality("stations") > 0
      AND "name" ILIKE ${`%${plain(typed)}%`}
    ORDER BY '.' || "name" ILIKE ${`%.${plain(typed)}`} DESC, "date" DESC NULLS LAST, "name"
    LIMIT ${COMPLETIONS}`;
  return rows.map((row) => row.name);
}

/**
 * Full names of the stations of a cave and those joined to it, or with no `cave` of all, that hold the typed text; those of the newest surveys first. Within one
 * `survey`, which may lack its outer levels, text with no dot is the start of a station's own name.
 */
export async function completeStation(
  db: Tx,
  typedCave: string,
  typed: string,
  survey = "",
): Promise<string[]> {
  const cave = typedCave.replaceAll("\0", "");
  const pattern = survey && !typed.includes(".") ? `%${plain(survey)}.${plain(typed)}%` : `%${plain(typed)}%`;
  const rows = await db.$queryRaw<{ name: string }[]>`
    SELECT full_name AS "name"
    FROM "Survey", unnest("stations") WITH ORDINALITY AS s(station, place),
      concat_ws('.', nullif("name", ''), station) AS full_name
    WHERE (${cave} = '' OR "cave" = ANY(${await cavesJoinedTo(db, cave)})) AND full_name ILIKE ${pattern}
      AND '.' || "name" ILIKE ${survey ? `%.${plain(survey)}` : "%"}
    ORDER BY '.' || full_name ILIKE ${`%.${plain(typed)}`} DESC, "date" DESC NULLS LAST, "Survey"."name", length(station), place
    LIMIT ${COMPLETIONS}`;
  return rows.map((row) => row.name);
}

/** The surveys that a typed station could be in, for a `StationIndex`. */
export function surveysFor(db: Tx, stations: readonly string[]): Promise<Survey[]> {
  // The last levels may all belong to a Therion station such as `1.10`.
  const levels = stations.flatMap((station) => station.toLowerCase().split(".").slice(0, -1).slice(-3));
  // Compass stations, and those outside every `*begin`, are in the survey that has no name.
  levels.push("");
  return db.$queryRaw`SELECT * FROM "Survey"
    WHERE lower(substring("name" FROM '[^.]*$') COLLATE "default") = ANY(${levels})`;
}

/** The full name of a station typed with levels left out, as the reader would take it in this QM's line. */
export async function resolveStation(
  db: Tx,
  typed: string,
  near: Pick<Qm, "cave" | "survey">,
): Promise<string | null> {
  const index = new StationIndex(await surveysFor(db, [typed]));
  const [station, other] = index.findDotted(typed, { name: near.survey, cave: near.cave });
  return station && !other ? station.name : null;
}
