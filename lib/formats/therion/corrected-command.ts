import { withEnglish } from "./text";
import { UNFLAG, type Word, wordsIn } from "./ticked";

/** What to set in a `station`, `point` or `revise` command. Each is in the file's own bytes, without quotes. */
export interface Settings {
  station?: string;
  text?: string;
  code?: string;
}

/** The words of a command that say what its lead is. `whole` takes in the option's name, and the blanks before it. */
interface Value extends Word {
  whole: Pick<Word, "start" | "end">;
}

interface LeadWords {
  keyword: string;
  station: Word | undefined;
  texts: Value[];
  codes: Value[];
}

/** Finds them as the reader does. The command's lines are joined by newlines. */
export function leadWords(command: string): LeadWords {
  const words = wordsIn(command);
  const keyword = words[0]?.text ?? "";
  const isStation = keyword === "station";
  const found: LeadWords = { keyword, station: isStation ? words[1] : undefined, texts: [], codes: [] };
  const valueAt = (at: number, name: number): Value[] => {
    const word = words[at];
    return word ? [{ ...word, whole: { start: words[name - 1]?.end ?? 0, end: word.end } }] : [];
  };
  if (isStation) found.texts.push(...valueAt(2, 2));
  for (let at = isStation ? 3 : 1; at < words.length; at++) {
    const word = words[at]?.text;
    if (!isStation && word === "-text") found.texts.push(...valueAt(at + 1, at++));
    else if (word === (isStation ? "attr" : "-attr")) {
      if (words[at + 1]?.text.toLowerCase() === "code") found.codes.push(...valueAt(at + 2, at));
      at += 2;
    }
  }
  return found;
}

/** The command with these values in place of its own, or added where it had none. */
export function correctedCommand(command: string, { station, text, code }: Settings): string {
  const words = leadWords(command);
  const edits: Word[] = [];
  const added: string[] = [];
  if (station !== undefined && words.station) edits.push({ ...words.station, text: station });
  if (text !== undefined) {
    for (const old of words.texts) {
      const isDropped = text === "" && words.keyword === "point";
      const quoted = `"${withEnglish(old.text, text).replaceAll('"', '""')}"`;
      edits.push(isDropped ? { ...old.whole, text: "" } : { ...old, text: quoted });
    }
    if (words.texts.length === 0 && text !== "") added.push(` -text "${text}"`);
  }
  if (code !== undefined) {
    for (const old of words.codes)
      edits.push(code === "" ? { ...old.whole, text: "" } : { ...old, text: `"${code}"` });
    if (words.codes.length === 0 && code !== "")
      added.push(` ${words.station ? "attr" : "-attr"} code "${code}"`);
  }
  // A tick is known by `not continuation` as the last words.
  const end = wordsIn(command).at(-1)?.end ?? 0;
  const last = command.slice(0, end).endsWith(UNFLAG) ? end - UNFLAG.length : end;
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end),
      command.slice(0, last) + added.join("") + command.slice(last),
    );
}
