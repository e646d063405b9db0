import { fold } from "../../base/text/fold";
import type { Words } from "../../base/words/words";
import type { SortKey, SortTerm } from "../../model/filters/sort";
import type { Tx } from "../database/client";

/** The column that holds each name as it is shown. */
export const NAME_COLUMNS: Partial<Record<SortKey, string>> = {
  cave: "cave",
  survey: "shortSurvey",
  description: "description",
};

export interface CollatedTerm extends SortTerm {
  /** As an SQL identifier. Without it the stored keys give the order, which their indexes serve. */
  collation?: string;
}

/** From `À` to `ž`. */
const ACCENTED = Array.from({ length: 0x17f - 0xc0 }, (_, index) => String.fromCodePoint(0xc0 + index));

/** The stored keys drop accents. That is wrong only where one makes a letter of its own, as in `č` and `ñ`. */
function hasOwnLetters(locale: string): boolean {
  const ownLetters = (of: string): string => {
    const { compare } = new Intl.Collator(of, { sensitivity: "base" });
    return ACCENTED.filter((letter) => compare(letter, fold(letter)) !== 0).join("");
  };
  return ownLetters(locale) !== ownLetters("en");
}

/** `sort`, with names in a language's order if the stored keys do not give it and PostgreSQL knows it. */
export async function sortIn(db: Tx, sort: SortTerm[], { locale }: Words): Promise<CollatedTerm[]> {
  if (!sort.some(({ key }) => NAME_COLUMNS[key]) || !hasOwnLetters(locale)) return sort;
  const name = `${new Intl.Locale(locale).language}-x-icu`;
  const [found] = await db.$queryRaw<{ collation: string }[]>`SELECT quote_ident("collname") AS "collation"
    FROM pg_collation WHERE "collname" = ${name} AND getdatabaseencoding() = 'UTF8'`;
  return sort.map((term) => ({ ...term, ...found }));
}
