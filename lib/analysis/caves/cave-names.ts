import { fold } from "../../base/text/fold";
import { stemOf } from "../../formats/files/file-names";
import type { CaveClue } from "../../formats/interface/cave-clue";
import { lastLevel } from "../../model/survey/names";

function plain(text: string): string {
  return fold(text).replace(/[ -/:-@[-`]/g, "");
}

/** Without the catalogue number that the id already gives: `Rabbit Hole, 1700/12`, `12 "Rabbit Hole"`. */
function tidy(typed: string, id: string): string {
  const text = typed.slice(0, 200).replace(/\s+/g, " ");
  const isOwn = (number: string): boolean => /\d/.test(number) && plain(id).endsWith(plain(number));
  const name = (/"([^"]+)"/.exec(text)?.[1] ?? text)
    .replace(/\(?\b\d{4}\/(?:X+\b|\?|\[[^\]]*\])\)?/, "")
    .replace(/\([\w/-]+\)|\b\d{4}\/[\w-]+|^[\w-]+(?= |$)/g, (number) => (isOwn(number) ? "" : number))
    .replace(/^[ ,:.-]+|[ ,:.-]+$/g, "")
    .replace(/^\(([^():]*)\)$/, "$1");
  // In `K7, part of the system` the number is the name, and the rest a remark.
  if (/^[a-z]/i.test(id) && /^\p{Ll}/u.test(name) && !text.startsWith(name) && !text.includes('"')) return "";
  return /[^ -@]{3}/.test(name) && !/^(?:[[(]|todo$)/i.test(name) ? name : "";
}

function commonest(names: string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) if (name !== "") counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}

/** A cave's name: the title of the survey that holds it, else what its `; Cave:` comments say, else its id. */
export function nameCave(id: string, clues: CaveClue[]): string {
  const wanted = plain(id);
  const isId = (name: string): boolean =>
    plain(name) === wanted || plain(name) === wanted.replace(/^\d{4}/, "");
  const outermost = clues.reduce<CaveClue | undefined>(
    (best, clue) => (best && best.survey.length <= clue.survey.length ? best : clue),
    undefined,
  );
  const holdsAll = clues.every(
    ({ survey }) => !outermost?.survey || `${survey}.`.startsWith(`${outermost.survey}.`),
  );
  const head =
    (holdsAll ? outermost : undefined) ??
    clues.find(({ survey }) => isId(lastLevel(survey))) ??
    clues.find(({ file }) => isId(stemOf(file)));
  const [title, comment] = [tidy(head?.title ?? "", id), tidy(head?.caveName ?? "", id)];
  // The title of a lone trip names the trip.
  const own = clues.length === 1 ? comment || title : title || comment;
  return own || tidy(commonest(clues.map((clue) => clue.caveName)), id) || id;
}
