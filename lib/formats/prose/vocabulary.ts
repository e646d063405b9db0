import { plainLetter } from "../../base/text/plain-letter";
import type { Language } from "./language";
import { english } from "./languages/english";
import { french } from "./languages/french";

/** A club's files may mix languages, so every remark is tried in each. */
const LANGUAGES: Language[] = [english, french];

/** A language's lists, each as one global pattern. */
export type Vocabulary = Record<keyof Language, RegExp>;

function compiled(language: Language): Vocabulary {
  const lists = Object.entries(language) as [keyof Language, string[]][];
  return Object.fromEntries(
    lists.map(([kind, list]) => [kind, new RegExp(`\\b(?:${list.join("|")})(?:\\b|(?<= ))`, "g")]),
  ) as Vocabulary;
}

export const VOCABULARIES = LANGUAGES.map(compiled);

/** A group that matches one kind of word in any language. */
export function inAnyLanguage(kind: keyof Language): string {
  return `(?:${LANGUAGES.flatMap((language) => language[kind]).join("|")})`;
}

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Text as the lists spell it. Each character keeps its place, so that a match can be found in the original. */
export function plainSpelling(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .replace(
      /[\u0080-\uffff]/g,
      (character) => plainLetter(character).replace("?", character).charAt(0) || " ",
    )
    .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}
