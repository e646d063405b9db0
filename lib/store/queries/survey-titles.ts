import type { Tx } from "../database/client";

/** Of the surveys that have one, in the order of their names. */
export async function surveyTitles(db: Tx): Promise<Map<string, string>> {
  const rows = await db.survey.findMany({
    where: { title: { not: "" } },
    select: { name: true, title: true },
    orderBy: { name: "asc" },
  });
  return new Map(rows.map(({ name, title }) => [name, title]));
}
