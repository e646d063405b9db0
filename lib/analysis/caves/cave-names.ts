import type { Translations } from "../../base/words/translations";
import { stemOf } from "../../formats/files/file-names";
import type { CaveClue } from "../../formats/interface/cave-clue";
import { lastLevel } from "../../model/survey/names";
import type { Cave } from "../../model/survey/survey";
import { plain } from "./words";

const LONGEST_TITLE = 200;
/** `1623/XX`, `1623/?` or `1623/[number]`: a catalogue number that is yet to be given. */
const NUMBER_TO_COME = /\(?\b\d{4}\/(?:X+\b|\?|\[[^\]]*\])\)?/;
/** Where a catalogue number may stand: in brackets, after its area, or as the first word. */
const POSSIBLE_NUMBER = /\([\w/-]+\)|\b\d{4}\/[\w-]+|^[\w-]+(?= |$)/g;
const OUTER_PUNCTUATION = /^[ ,:.-]+|[ ,:.-]+$/g;
const ALL_IN_BRACKETS = /^\(([^():]*)\)$/;
const THREE_LETTERS = /[^ -@]{3}/;
/** What a template leaves to be filled in. */
const PLACEHOLDER = /^(?:[[(]|todo$)/i;

/** Without the catalogue number that the id already gives: `Rabbit Hole, 1700/12`, `12 "Rabbit Hole"`. */
function tidy(typed: string, id: string): string {
  const text = typed.slice(0, LONGEST_TITLE).replace(/\s+/g, " ");
  const isOwn = (number: string): boolean => /\d/.test(number) && plain(id).endsWith(plain(number));
  const name = (/"([^"]+)"/.exec(text)?.[1] ?? text)
    .replace(NUMBER_TO_COME, "")
    .replace(POSSIBLE_NUMBER, (number) => (isOwn(number) ? "" : number))
    .replace(OUTER_PUNCTUATION, "")
    .replace(ALL_IN_BRACKETS, "$1");
  // In `K7, part of the system` the number is the name, and the rest a remark.
  const idCanBeName = /^[a-z]/i.test(id);
  const followsNumber = !text.startsWith(name) && !text.includes('"');
  const isRemark = idCanBeName && followsNumber && /^\p{Ll}/u.test(name);
  const readsAsName = THREE_LETTERS.test(name) && !PLACEHOLDER.test(name);
  return readsAsName && !isRemark ? name : "";
}

function commonest(names: string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) if (name !== "") counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}

/** The survey that stands for a whole cave: the one that holds all the others, else one that is named like the cave. */
function headOf(id: string, clues: CaveClue[]): CaveClue | undefined {
  const wanted = plain(id);
  const withoutArea = wanted.replace(/^\d{4}/, "");
  const isId = (name: string): boolean => [wanted, withoutArea].includes(plain(name));
  const outermost = clues.reduce<CaveClue | undefined>(
    (best, clue) => (best && best.survey.length <= clue.survey.length ? best : clue),
    undefined,
  );
  const holdsAll = clues.every(
    ({ survey }) => !outermost?.survey || `${survey}.`.startsWith(`${outermost.survey}.`),
  );
  if (holdsAll) return outermost;
  return clues.find(({ survey }) => isId(lastLevel(survey))) ?? clues.find(({ file }) => isId(stemOf(file)));
}

/** A cave's name: the title of the survey that holds it, else what its `; Cave:` comments say, else its id. */
export function nameCave(id: string, clues: CaveClue[]): string {
  const head = headOf(id, clues);
  const [title, comment] = [tidy(head?.title ?? "", id), tidy(head?.caveName ?? "", id)];
  // The title of a lone trip names the trip.
  const own = clues.length === 1 ? comment || title : title || comment;
  return own || tidy(commonest(clues.map((clue) => clue.caveName)), id) || id;
}

/** Where a cave's name is from a title, that title's other languages give its other names. */
export function translatedNames({ id, name }: Cave, clues: CaveClue[]): Translations | undefined {
  const head = clues.some(({ translations }) => translations) ? headOf(id, clues) : undefined;
  if (!head?.translations || tidy(head.title, id) !== name) return undefined;
  const names = Object.entries(head.translations).map(([language, title]) => [
    language,
    tidy(title, id) || name,
  ]);
  return Object.fromEntries(names) as Translations;
}
