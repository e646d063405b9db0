/** What has no accent to strip, as people type it on an English keyboard. */
const PLAIN: Record<string, string> = {
  "‘": "'",
  "’": "'",
  "“": "'",
  "”": "'",
  "–": "-",
  "—": "-",
  ß: "ss",
  ł: "l",
  Ł: "L",
  đ: "d",
  Đ: "D",
  ø: "o",
  Ø: "O",
  æ: "ae",
  Æ: "Ae",
  œ: "oe",
  Œ: "Oe",
  ı: "i",
};

/** A character in ASCII: without its accent, or else `?`. */
export function plainLetter(character: string): string {
  const bare = PLAIN[character] ?? character.normalize("NFKD").replace(/\p{M}/gu, "");
  return /^[a-z\d'.-]*$/i.test(bare) ? bare : "?";
}
