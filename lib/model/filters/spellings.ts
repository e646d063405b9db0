/** Cavers write each of these either way, also within a longer word such as "draughty". */
const ALIKE = [["draught", "draft"]];

/** What a search for this word looks for. The word is already without case or accents. */
export function spellingsOf(word: string): string[] {
  for (const spellings of ALIKE) {
    const typed = spellings.find((spelling) => word.includes(spelling));
    if (typed) return spellings.map((spelling) => word.replaceAll(typed, spelling));
  }
  return [word];
}
