import { parseCookie } from "cookie";
import Negotiator from "negotiator";
import { wordsIn } from "../../base/languages/catalogues";
import { languageNamed, unknownLanguage } from "../../base/languages/files";
import { InputError } from "../../base/problems/user-error";
import type { Words } from "../../base/words/words";
import { siteDatabase } from "../../store/database/site";
import { repositoryLanguage } from "../../store/queries/repository";

export const LANGUAGE_COOKIE = "qmtrack-language";

/** The language chosen with the switch, else the first of the browser's that is offered. */
function askedFor(headers: Pick<Headers, "get">): string | undefined {
  const chosen = parseCookie(headers.get("cookie") ?? "")[LANGUAGE_COOKIE] ?? "";
  const browser = new Negotiator({ headers: { "accept-language": headers.get("accept-language") ?? "" } });
  return [chosen, ...browser.languages()].map(languageNamed).find(Boolean);
}

/** `readerWords`, for a caller who knows the repository's language. */
export function wordsFor(headers: Pick<Headers, "get">, ofRepository: string | null | undefined): Words {
  return wordsIn(askedFor(headers) ?? ofRepository);
}

/** The language of a page. One that reports a lost database must still have one. */
export async function readerWords(headers: Pick<Headers, "get">): Promise<Words> {
  return wordsIn(askedFor(headers) ?? (await repositoryLanguage(siteDatabase()).catch(() => null)));
}

/** The language of a download. A script's must not change with its browser, so only the address and the repository count. */
export async function exportWords(request: Request): Promise<Words> {
  const typed = new URL(request.url).searchParams.get("language");
  if (!typed) return wordsIn(await repositoryLanguage(siteDatabase()));
  const language = languageNamed(typed);
  if (!language) throw new InputError(`language ${unknownLanguage(typed)}`);
  return wordsIn(language);
}
