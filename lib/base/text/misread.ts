import { clip } from "./lines";

export interface Misread {
  line: number;
  word: string;
}

const SHOWN_LENGTH = 40;
const ACCENTED = String.raw`[\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u017f]`;
/** A sign that nobody types inside a word, as they do apostrophes, dashes, spaces and degrees. */
const ODD_SIGN = String.raw`[^\p{ASCII}\p{L}\p{M}\p{Z}\p{Cf}’‘´“«»–—…·°×²]`;

/** What no language writes. */
const NONSENSE = [
  // A byte that the code page does not have.
  String.raw`[\x80-\x9f\ufffd]`,
  // `w¹ski`, `za³om`
  String.raw`[a-zA-Z\u00c0-\u017f](?<!m(?=³))${ODD_SIGN}\p{Ll}`,
  // `by³`, but not `dm³`; `¹iroka`
  String.raw`[a-z]{2}(?<![cdkm]m)[³¿¾]`,
  String.raw`(?<![\p{L}\d])[³¶¹¾][a-z]{3}`,
  // `SpŽlŽo`, `GŠnge`
  "[a-zA-Z][ŽŠŸ][a-z]",
  // Cyrillic or Greek read as Latin, and the reverse: `ñèëüíàÿ`, `Hцhle`
  `${ACCENTED}{6}`,
  String.raw`[a-zA-Z][\p{Script=Cyrillic}\p{Script=Greek}][a-z]{2}`,
];

/** What Western languages do not write, and Windows-1252 makes of others. */
const NOT_WESTERN = [
  // `ëàç`, but not a row of German's own letters
  String.raw`(?<!\p{L})(?![äöüÄÖÜß]{3,7}(?!\p{L}))${ACCENTED}{3,5}(?!\p{L})`,
  // `č` as `è`, `ř` as `ø`, `ě` as `ì`, `ć` as `æ`, `ś` as `œ`
  "[èÈ][aeo]",
  "[pP]ø[ei]|øí",
  "[bdmnptv]ì[a-z]",
  String.raw`[aeiyêœ]æ(?!\p{L})`,
  "œ[mwæ]",
  String.raw`[šžŠŽ]\p{L}{0,20}[èøìùò]|[èøìùò]\p{L}{0,20}[šž]`,
];

const ALWAYS = new RegExp(NONSENSE.join("|"), "u");
const WHERE_GUESSED = new RegExp([...NONSENSE, ...NOT_WESTERN].join("|"), "u");

/** The first word that looks as if it was saved in another code page. `guessed` is Windows-1252 for want of a setting. */
export function firstMisread(text: string, guessed: boolean): Misread | null {
  const at = text.search(guessed ? WHERE_GUESSED : ALWAYS);
  if (at < 0) return null;
  const start = /[^\s,;"<>]*$/.exec(text.slice(Math.max(0, at - SHOWN_LENGTH / 2), at))?.[0] ?? "";
  const end = /^[^\s,;"<>]*/.exec(text.slice(at, at + SHOWN_LENGTH))?.[0] ?? "";
  return { line: text.slice(0, at).split(/\r\n?|\n/).length, word: clip(start + end, SHOWN_LENGTH) };
}
