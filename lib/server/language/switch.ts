import type { IncomingMessage, ServerResponse } from "node:http";
import { stringifySetCookie } from "cookie";
import { languageNamed, unknownLanguage } from "../../base/languages/files";
import { ownPath } from "../site/own-path";
import { refuse } from "../site/refuse";
import { LANGUAGE_COOKIE } from "./choice";

/** The longest that browsers keep a cookie. */
const REMEMBERED_SECONDS = 400 * 24 * 3600;

function pathOf(address: string | undefined): string | null {
  if (!address || !URL.canParse(address)) return null;
  const { pathname, search } = new URL(address);
  return pathname + search;
}

/** Remembers the language `to`, and goes back to `next` or to the page that the link was on. */
export function answerSwitch(request: IncomingMessage, response: ServerResponse): void {
  const query = new URL(request.url ?? "", "http://localhost").searchParams;
  const typed = query.get("to") ?? "";
  const language = languageNamed(typed);
  if (!language) return refuse(response, 400, `language ${unknownLanguage(typed)}`);
  const options = { maxAge: REMEMBERED_SECONDS, path: "/", sameSite: "lax", httpOnly: true } as const;
  response.writeHead(303, {
    Location: ownPath(query.get("next") ?? pathOf(request.headers.referer)),
    "Set-Cookie": stringifySetCookie(LANGUAGE_COOKIE, language, options),
    "Cache-Control": "no-store",
  });
  response.end();
}
