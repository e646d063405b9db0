import { translated, type Translations } from "../../base/words/translations";
import type { Words } from "../../base/words/words";
import type { Tx } from "../database/client";

/** Of the surveys that have one, in the order of their names. With no `words`, as programs get them. */
export async function surveyTitles(db: Tx, words?: Words): Promise<Map<string, string>> {
  const rows = await db.survey.findMany({
    where: { title: { not: "" } },
    select: { name: true, title: true, translations: true },
    orderBy: { name: "asc" },
  });
  return new Map(
    rows.map(({ name, title, translations }) => [
      name,
      words && translations ? translated(title, translations as Translations, words) : title,
    ]),
  );
}
