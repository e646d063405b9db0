export const BLANK = 1;
export const COMMENT = 2;
export const KEYWORD = 4;
export const NAME = 8;
export const ROOT = 16;
export const SEPARATOR = 32;

const BITS = {
  blank: BLANK,
  comment: COMMENT,
  keyword: KEYWORD,
  names: NAME,
  root: ROOT,
  separator: SEPARATOR,
};

/** The classes that `*set` can change and that bear on names. The others only shape numbers. */
export type CharacterClass = keyof typeof BITS;

export interface Characters {
  sets: Readonly<Record<CharacterClass, string>>;
  /** The class bits of each ASCII character. */
  table: Uint8Array;
}

function build(sets: Characters["sets"]): Characters {
  const table = Uint8Array.from({ length: 128 }, (_, code) =>
    /[a-z\d]/i.test(String.fromCharCode(code)) ? NAME : 0,
  );
  for (const [name, bit] of Object.entries(BITS))
    for (const character of sets[name as CharacterClass]) {
      const code = character.charCodeAt(0);
      if (code < 128 && character !== "\n") table[code] = (table[code] ?? 0) | bit;
    }
  return { sets, table };
}

export const DEFAULT_CHARACTERS = build({
  blank: " \t,",
  comment: ";",
  keyword: "*",
  names: "_-",
  root: "\\",
  separator: ".",
});

/** After `*set NAME list`. The list ends at a letter or digit, but `x20` is a character in hexadecimal. */
export function withCharacters(characters: Characters, name: CharacterClass, list: string): Characters {
  let start = 0;
  while (start < list.length && classOf(characters, list.charCodeAt(start)) & BLANK) start++;
  const typed = /^(?:x[\da-f]{2}|[^a-z\d])*/i.exec(list.slice(start))?.[0] ?? "";
  const set = (name === "blank" ? typed : typed.split(/[ \t]/, 1).join("")).replace(
    /x(..)/gi,
    (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return build({ ...characters.sets, [name]: set });
}

/** Beyond ASCII, spaces and a stray BOM are blanks and all else may be part of a name. */
export function classOf({ table }: Characters, code: number): number {
  if (code < 128) return table[code] ?? 0;
  return /\s|\u200b/.test(String.fromCharCode(code)) ? BLANK : NAME;
}
