import { languageNamed, unknownLanguage } from "../../base/languages/files";
import { UserError } from "../../base/problems/user-error";
import { printable } from "../../base/text/printable";

/** What `--language` asks for, if it was given. */
export function askedLanguage(typed: string | undefined): string | undefined {
  if (typed === undefined) return undefined;
  const language = languageNamed(typed);
  if (!language) throw new UserError(printable(`--language ${unknownLanguage(typed)}`));
  return language;
}
