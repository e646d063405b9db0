import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { once } from "../once";
import { packageFile } from "../package-files";
import { causeOf } from "../problems/cause";
import { UserError } from "../problems/user-error";
import { languageKey } from "../words/translations";

export const ENGLISH = "en";

/** Such as `de.json` or `pt-BR.json`. */
const CATALOGUE_NAME = /^[a-z]{2,3}(?:-[a-z\d]{2,8})*\.json$/i;

function filesIn(folder: string): [string, string][] {
  try {
    const names = readdirSync(folder).filter((name) => CATALOGUE_NAME.test(name));
    return names.sort().map((name) => [basename(name, ".json"), join(folder, name)]);
  } catch (error) {
    throw new UserError(`cannot read the languages in ${folder}: ${causeOf(error)}`);
  }
}

/** The file of each language: those that qmtrack comes with, and over them those in `QMTRACK_LANGUAGES`. */
export const languageFiles = once((): ReadonlyMap<string, string> => {
  const further = process.env.QMTRACK_LANGUAGES;
  return new Map([packageFile("languages"), ...(further ? [further] : [])].flatMap(filesIn));
});

/** The language that a tag such as `DE`, `de-AT` or `de_AT` asks for, if there is a file for it. */
export function languageNamed(typed: string): string | undefined {
  const tag = languageKey(typed.trim());
  const called = (name: string | undefined): string | undefined =>
    [...languageFiles().keys()].find((language) => languageKey(language) === name);
  return called(tag) ?? called(tag.split("-")[0]);
}

export function unknownLanguage(typed: string): string {
  return `"${typed}" is not one of ${[...languageFiles().keys()].join(", ")}`;
}
