// Control characters, line and paragraph separators, and the marks that reorder the text after them.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file or form on one line, with nothing that a terminal would obey. Tabs stay. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (character === "\t") return character;
    return /\s/.test(character) ? " " : "\ufffd";
  });
}

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, " ").trim();
}
