import { Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { PARTS_STYLE } from "./style";

export interface PageStart {
  title: string;
  /** What the page may load or run, as directives of a content security policy. They must hold no user's text. */
  allowed?: readonly string[];
  /** Follows the style of the page parts. */
  style?: Markup;
}

const NOTHING_BUT_STYLE = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** All that comes before the body of a page that is a file, and so must carry its own policy. */
export function pageStart({ title, allowed = [], style }: PageStart, words: Words): Markup {
  return markup`<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup([...NOTHING_BUT_STYLE, ...allowed].join("; "))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${PARTS_STYLE}${style ?? false}
</head>`;
}
