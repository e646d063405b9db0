import { catalogueOf, namedIn } from "../../base/languages/catalogues";
import { Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";

/** What a page tells its script. */
export function scriptData(id: string, data: unknown): Markup {
  // Entities mean nothing in a script element, and only `<` can end one.
  const json = new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));
  return markup`<script type="application/json" id="${id}">${json}</script>`;
}

/** The messages that a bundled script names, and those of the phrases that it is `sent`. It must come before the script. */
export function scriptWords(script: string, words: Words, sent?: RegExp): Markup {
  const isNamed = namedIn(script);
  return scriptData(
    "words",
    catalogueOf(words, (code) => isNamed(code) || sent?.test(code) === true),
  );
}
