import type { Words } from "../../base/words/words";

/** For a page that may be read in any time zone, or on a phone whose clock is wrong. */
export function utcTime(at: Date, words: Words): string {
  const iso = at.toISOString();
  return words.t("offline.utcTime", { day: words.date(iso.slice(0, 10)), time: iso.slice(11, 16) });
}
