import { has } from "../../base/text/word-lists";
import { plainSpelling, VOCABULARIES, type Vocabulary } from "./vocabulary";

/** The words of a sentence that note a lead. */
export interface Cue {
  start: number;
  end: number;
  strength: number;
}

/**
 * Strongest first; each stays below a QM that is named as one. `endedBy` says where words such as "too tight" overrule
 * it. A pitch is undescended even if it looks blind, and a draught is a reason to go back even to a choke.
 */
const KINDS = [
  { kind: "left", strength: 65, inDescriptions: true, endedBy: "nothing" },
  { kind: "work", strength: 60, inDescriptions: true, endedBy: "nothing" },
  { kind: "called", strength: 55, inDescriptions: true, endedBy: "what follows" },
  { kind: "goesOn", strength: 50, inDescriptions: true, endedBy: "what follows" },
  { kind: "unsurveyed", strength: 45, inDescriptions: true, endedBy: "the sentence" },
  { kind: "goesOnInNote", strength: 35, inDescriptions: false, endedBy: "what follows" },
  { kind: "hints", strength: 20, inDescriptions: false, endedBy: "nothing" },
] as const;
const FOR_EACH_FURTHER_KIND = 3;
/** How many words before a cue a denial reaches: "no obvious open leads". */
const DENIAL_REACH = 3;
const LOOK_BACK = 60;
const CLAUSE_BREAK = /[.,;:!?()]| - /;
/** "Otter's Last Lead" and "Windy Crawl" are names. */
const CAPITALISED = /\p{Lu}[\p{Ll}']{1,20} \p{Lu}\p{Ll}{1,20}$/u;

function isDenied(text: string, { start }: Cue, { denials }: Vocabulary): boolean {
  const clause =
    text
      .slice(Math.max(0, start - LOOK_BACK), start)
      .split(CLAUSE_BREAK)
      .at(-1) ?? "";
  return has(clause.trim().split(" ").slice(-DENIAL_REACH).join(" "), denials);
}

/** Whether the words say that the way ends, with no hope held out. */
function isEnded(text: string, { endings, hopes }: Vocabulary): boolean {
  const ending = text.search(endings);
  return ending >= 0 && !has(text.slice(ending).replace(endings, ""), hopes);
}

function isName(sentence: string, { start, end }: Cue): boolean {
  const words = sentence.slice(start, end).split(" ");
  return (
    words.every((word) => /^\p{Lu}/u.test(word)) &&
    CAPITALISED.test(sentence.slice(Math.max(0, start - LOOK_BACK), end))
  );
}

function cueIn(sentence: string, plain: string, isNote: boolean, words: Vocabulary): Cue | null {
  const kinds = KINDS.filter(
    ({ kind, inDescriptions }) => (isNote || inDescriptions) && has(plain, words[kind]),
  );
  if (kinds.length === 0) return null;
  if (kinds[0]?.kind !== "left" && has(plain, words.offTopic)) return null;
  const text = plain.replace(words.lookalikes, (lookalike) => "_".repeat(lookalike.length));
  const cues = kinds.flatMap(({ kind, strength, endedBy }) => {
    const mayBeName = kind === "called" || kind === "hints";
    const stands = (cue: Cue): boolean => {
      const after = plain.slice(cue.end);
      const ends = endedBy !== "nothing" && isEnded(endedBy === "what follows" ? after : plain, words);
      // A hint may run from the way to its draught, as in "choke with no draught".
      const deniesItself = kind === "hints" && has(text.slice(cue.start, cue.end), words.denials);
      const isOverruled = ends || deniesItself || has(after, words.done) || isDenied(text, cue, words);
      return !isOverruled && !(mayBeName && isName(sentence, cue));
    };
    const found = Array.from(text.matchAll(words[kind]), ({ index, 0: typed }) => ({
      start: index,
      end: index + typed.length,
      strength,
    }));
    return found.find(stands) ?? [];
  });
  const [strongest, ...further] = cues;
  return strongest
    ? { ...strongest, strength: strongest.strength + further.length * FOR_EACH_FURTHER_KIND }
    : null;
}

// Most remarks are the lines of a club's template, which every file repeats.
const withoutCue = new Set<string>();
const MOST_REMEMBERED = 20_000;

/** The strongest sign that a sentence notes a lead. Weaker signs count in a short note, and not in a description. */
export function judge(sentence: string, isNote: boolean): Cue | null {
  const key = `${isNote} ${sentence}`;
  if (withoutCue.has(key)) return null;
  const plain = plainSpelling(sentence);
  const cues = VOCABULARIES.flatMap((words) => cueIn(sentence, plain, isNote, words) ?? []);
  if (withoutCue.size >= MOST_REMEMBERED) withoutCue.clear();
  if (cues.length === 0) withoutCue.add(key);
  return cues.sort((a, b) => b.strength - a.strength)[0] ?? null;
}
