import type english from "../../../languages/en.json";

/** The key of a message in `languages/en.json`. */
export type Code = keyof typeof english;

/** A year or an id goes as a string, since a number may be grouped in thousands. */
export type Values = { [placeholder: string]: string | number | Phrase };

/** A sentence in no language yet. It is plain JSON, so it can be stored or sent, and is worded when shown. */
export type Phrase = { code: Code; values?: Values };

export function phrase(code: Code, values?: Values): Phrase {
  return values ? { code, values } : { code };
}
