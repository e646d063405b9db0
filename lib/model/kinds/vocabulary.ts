import { has } from "../../base/text/word-lists";
import { fold } from "../../base/text/fold";
import { english } from "./english";
import { french } from "./french";
import { type Kind, KINDS } from "./kind";
import type { KindWords } from "./words";

/** A club's files may mix languages, so their lists are joined. */
const LANGUAGES: KindWords[] = [english, french];

type Vocabulary = Record<Exclude<keyof KindWords, "kinds">, RegExp> & { kinds: Record<Kind, RegExp> };

let compiled: Vocabulary | undefined;

/** `p20` is no pitch in the station `top.p20`, nor `c3` a climb in `c3-4b`. */
function wholeWords(listOf: (language: KindWords) => string[]): string {
  return String.raw`(?<![a-z0-9_]|[a-z0-9][.@](?=[a-z]\d))(?:${LANGUAGES.flatMap(listOf).join("|")})(?:(?![a-z0-9_@])|(?<='))`;
}

function compile(): Vocabulary {
  const anywhere = (listOf: (language: KindWords) => string[]): RegExp => new RegExp(wholeWords(listOf), "g");
  const atStart = (listOf: (language: KindWords) => string[]): RegExp =>
    new RegExp(`^[ :-]{1,3}${wholeWords(listOf)}`);
  return {
    kinds: Object.fromEntries(KINDS.map((kind) => [kind, anywhere(({ kinds }) => kinds[kind])])) as Record<
      Kind,
      RegExp
    >,
    lookalikes: anywhere((each) => each.lookalikes),
    denials: anywhere((each) => each.denials),
    deniedAfter: atStart((each) => each.deniedAfter),
    landmarks: anywhere((each) => each.landmarks),
    landmarksAfter: atStart((each) => each.landmarksAfter),
    unpassed: anywhere((each) => each.unpassed),
    acrossFrom: anywhere((each) => each.acrossFrom),
    rope: anywhere((each) => each.rope),
    otherMeasures: atStart((each) => each.otherMeasures),
    done: anywhere((each) => each.done),
    notDone: anywhere((each) => each.notDone),
  };
}

/** Compiled on first use, since most commands never ask. */
export function vocabulary(): Vocabulary {
  return (compiled ??= compile());
}

/** Text as the lists spell it. */
export function plain(text: string): string {
  return fold(text).replace(/[’`]/g, "'").replace(/\s+/g, " ").trim();
}

const LOOK_BACK = 80;
const CLAUSE_BREAK = /[,;:!?()[\]]|\.(?!\d)| - | (?:but|mais) /;
/** How many words a denial reaches: "no obvious sign of draught". */
const DENIAL_REACH = 4;
/** What follows one of these is outside a denial: "not pushed and draughting". */
const NEW_MATTER = / (?:and|with|to|as|into|et|avec) /;

/** The words of a clause that stand before the place `at`. */
export function clauseBefore(text: string, at: number): string {
  return (
    text
      .slice(Math.max(0, at - LOOK_BACK), at)
      .split(CLAUSE_BREAK)
      .at(-1) ?? ""
  );
}

export function isDenied(text: string, start: number, end: number): boolean {
  const { denials, deniedAfter } = vocabulary();
  const before = clauseBefore(text, start).split(NEW_MATTER).at(-1) ?? "";
  const reach = before.trim().split(" ").slice(-DENIAL_REACH).join(" ");
  return has(reach, denials) || deniedAfter.test(text.slice(end, end + LOOK_BACK));
}
