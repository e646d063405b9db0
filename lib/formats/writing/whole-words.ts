import { clip } from "../../base/text/lines";
import { Skipped } from "../interface/writing";

const WORD = /[\p{L}\p{M}\p{Nd}]+/gu;
const SHOWN_LENGTH = 40;

/**
 * Skips a change that `encode` would leave with `?` in the place of a letter. An accent or an emoji may be lost,
 * since the words can still be read. `remedy` is what makes the file hold them.
 */
export function requireWholeWords(text: string, encode: (text: string) => string, remedy: string): void {
  const lost = text.match(WORD)?.find((word) => encode(word).includes("?"));
  if (lost === undefined) return;
  throw new Skipped(
    `its file's encoding cannot hold "${clip(lost, SHOWN_LENGTH)}": ${remedy}, then write back again`,
  );
}
