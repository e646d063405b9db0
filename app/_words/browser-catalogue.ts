import { createHash } from "node:crypto";
import { catalogueOf } from "@/lib/base/languages/catalogues";
import type { Words } from "@/lib/base/words/words";

/** The messages of the pages that are not drawn by React. */
const OF_OTHER_PAGES = /^(?:field|offline|published|htmlList|signIn)\./;

interface BrowserCatalogue {
  json: string;
  /** It changes with the messages, so the browser may keep it for good. */
  url: string;
}

const made = new Map<Words, BrowserCatalogue>();

export function browserCatalogue(words: Words): BrowserCatalogue {
  if (!made.has(words)) {
    const json = JSON.stringify(catalogueOf(words, (code) => !OF_OTHER_PAGES.test(code)));
    const version = createHash("sha256").update(json).digest("hex").slice(0, 12);
    made.set(words, { json, url: `/api/messages/${words.language}?version=${version}` });
  }
  return made.get(words)!;
}
