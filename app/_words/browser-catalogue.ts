import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { catalogueOf, namedIn } from "@/lib/base/languages/catalogues";
import { once, oncePer } from "@/lib/base/once";
import { packageFile } from "@/lib/base/package-files";
import type { Words } from "@/lib/base/words/words";

/** The phrases that server components hand to client components, whose scripts therefore do not name them. */
const HANDED_OVER = /^attention\.done\./;

const namedInScripts = once(() => {
  const folder = packageFile(".next", "static", "chunks");
  const scripts = readdirSync(folder).filter((name) => name.endsWith(".js"));
  return namedIn(scripts.map((name) => readFileSync(join(folder, name), "utf8")).join("\n"));
});

interface BrowserCatalogue {
  json: string;
  /** It changes with the messages, so the browser may keep it for good. */
  url: string;
}

export const browserCatalogue = oncePer((words: Words): BrowserCatalogue => {
  const json = JSON.stringify(catalogueOf(words, (code) => namedInScripts()(code) || HANDED_OVER.test(code)));
  const version = createHash("sha256").update(json).digest("hex").slice(0, 12);
  return { json, url: `/api/messages/${words.language}?version=${version}` };
});
