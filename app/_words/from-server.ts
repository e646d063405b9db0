import { type Catalogue, Words } from "@/lib/base/words/words";

const RETRY_MS = 1000;

/** Until it succeeds, the page stays as the server drew it, and can be read. */
async function fetchWords(url: string): Promise<Words> {
  for (;;) {
    try {
      const response = await fetch(url);
      if (response.ok) return new Words((await response.json()) as Catalogue);
    } catch {
      // The Wi-Fi dropped.
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

const promised = new Map<string, Promise<Words>>();

/** `#words-source` in the browser. React needs the same promise each time. */
export function wordsFrom(_language: string, url: string): Promise<Words> {
  if (!promised.has(url)) promised.set(url, fetchWords(url));
  return promised.get(url)!;
}
