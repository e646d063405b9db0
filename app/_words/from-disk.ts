import { wordsIn } from "@/lib/base/languages/catalogues";
import type { Words } from "@/lib/base/words/words";

const promised = new Map<string, Promise<Words>>();

/** `#words-source` while the server draws a client component. React needs the same promise each time. */
export function wordsFrom(language: string, _url: string): Promise<Words> {
  if (!promised.has(language)) promised.set(language, Promise.resolve(wordsIn(language)));
  return promised.get(language)!;
}
