import { readFileSync } from "node:fs";
import compile from "icu-minify/compile";
import type { CompiledMessage } from "icu-minify/format";
import { messageOf, UserError } from "../problems/user-error";
import { decode } from "../text/decode";
import { splitLines } from "../text/lines";
import type { Code } from "../words/phrase";
import { type Catalogue, Words } from "../words/words";
import { ENGLISH, languageFiles } from "./files";

function readCatalogue(file: string, base: Catalogue["messages"]): Catalogue["messages"] {
  const { text } = decode(readFileSync(file));
  const fault = (offset: number, cause: string): UserError =>
    new UserError(`${file}:${splitLines(`${text.slice(0, offset)}.`).length}: ${cause}`);
  let typed: [string, unknown][];
  try {
    typed = Object.entries(JSON.parse(text) as object);
  } catch (error) {
    throw fault(
      Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0),
      `not valid JSON: ${messageOf(error)}`,
    );
  }
  const parsed = ([code, message]: [string, unknown]): [string, CompiledMessage] => {
    try {
      if (typeof message !== "string") throw new Error("it is not text in quotes");
      return [code, compile(message)];
    } catch (error) {
      throw fault(text.indexOf(`"${code}"`), `${code} is not a valid message: ${messageOf(error)}`);
    }
  };
  return { ...base, ...Object.fromEntries(typed.map(parsed)) };
}

const loaded = new Map<string, Words>();

/** A message that a language lacks is given in English, and so is a language that has no file. */
export function wordsIn(wanted: string | null | undefined): Words {
  const language = wanted && languageFiles().has(wanted) ? wanted : ENGLISH;
  let words = loaded.get(language);
  if (!words) {
    const base = language === ENGLISH ? {} : { ...english().catalogue.messages, "language.locale": language };
    words = new Words({ language, messages: readCatalogue(languageFiles().get(language)!, base) });
    loaded.set(language, words);
  }
  return words;
}

/** For what programs read, and for the command line. */
export function english(): Words {
  return wordsIn(ENGLISH);
}

export interface OfferedLanguage {
  language: string;
  /** In that language. */
  name: string;
}

export function offeredLanguages(): OfferedLanguage[] {
  const languages = [...languageFiles().keys()];
  return languages.map((language) => ({ language, name: wordsIn(language).t("language.name") }));
}

/** The part of a language that one page needs. */
export function catalogueOf(words: Words, isNeeded: (code: Code) => boolean): Catalogue {
  const needed = Object.entries(words.catalogue.messages).filter(
    ([code]) => code.startsWith("language.") || isNeeded(code as Code),
  );
  return { language: words.language, messages: Object.fromEntries(needed) };
}

/** Whether program text names a message: in quotes, or by the start of a template such as `kind.${kind}`. */
export function namedIn(program: string): (code: string) => boolean {
  const named = new Set(Array.from(program.matchAll(/["'`](\w+(?:\.[\w?!*-]+)+)["'`]/g), ([, code]) => code));
  const starts = Array.from(program.matchAll(/`((?:[\w-]+\.)+)\$\{/g), ([, start]) => start!);
  return (code) => named.has(code) || starts.some((start) => code.startsWith(start));
}
