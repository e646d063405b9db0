import type { Qm } from "../qm/model";
import type { Tx } from "./client";
import { literally } from "./qm-query";

const COMPLETIONS = 20;

/** Full names of a cave's stations that hold the typed text; those of the newest surveys first. */
export async function completeStation(db: Tx, cave: string, typed: string): Promise<string[]> {
  const pattern = `%${literally(typed.replaceAll("\0", "").trim())}%`;
  const rows = await db.$queryRaw<{ name: string }[]>`
    SELECT full_name AS "name"
    FROM "Survey", unnest("stations") WITH ORDINALITY AS s(station, place),
      concat_ws('.', nullif("name", ''), station) AS full_name
    WHERE "cave" = ${cave.replaceAll("\0", "")} AND full_name ILIKE ${pattern}
    ORDER BY "date" DESC NULLS LAST, "Survey"."name", length(station), place
    LIMIT ${COMPLETIONS}`;
  return rows.map((row) => row.name);
}

/** The full name of a station typed with leading levels left out, preferring the QM's own survey, then its cave. */
export async function resolveStation(
  db: Tx,
  typed: string,
  near: Pick<Qm, "cave" | "survey">,
): Promise<string | null> {
  const dot = typed.lastIndexOf(".");
  const rows = await db.$queryRaw<{ name: string; rank: number }[]>`
    SELECT "name" || '.' || station AS "name",
      CASE WHEN "name" = ${near.survey} THEN 0 WHEN "cave" = ${near.cave} THEN 1 ELSE 2 END AS rank
    FROM "Survey", unnest("stations") AS station
    WHERE '.' || "name" ILIKE ${`%.${literally(typed.slice(0, dot))}`}
      AND lower(station) = lower(${typed.slice(dot + 1)})
    ORDER BY rank LIMIT 2`;
  const [best, next] = rows;
  return best && best.rank !== next?.rank ? best.name : null;
}
