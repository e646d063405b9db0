import { joinNames } from "../../model/survey/names";
import { BLANK, classOf, NAME, ROOT, SEPARATOR } from "./characters";
import type { Settings } from "./settings";

export interface Name {
  /** The levels before the last, joined by dots. */
  survey: string;
  last: string;
  /** Written with a leading `\`: relative to where the file was included, not to the current survey. */
  rooted: boolean;
}

function level(typed: string, { letterCase, truncate }: Settings): string {
  const name = truncate > 0 ? [...typed].slice(0, truncate).join("") : typed;
  if (letterCase === "preserve") return name;
  return letterCase === "tolower" ? name.toLowerCase() : name.toUpperCase();
}

/** A survey or station name as cavern stores it. Null for an anonymous station, or for what is no name. */
export function parseName(typed: string, settings: Settings): Name | null {
  if (typed === "" || (typed === "-" && settings.dashIsAnonymous)) return null;
  const rooted = (classOf(settings.characters, typed.charCodeAt(0)) & ROOT) !== 0;
  let start = rooted ? 1 : 0;
  let survey = "";
  for (let at = start; at < typed.length; at++) {
    const kind = classOf(settings.characters, typed.charCodeAt(at));
    if (kind & NAME) continue;
    if (!(kind & SEPARATOR) || (at === start && !(rooted && at === 1))) return null;
    survey = joinNames(survey, level(typed.slice(start, at), settings));
    start = at + 1;
  }
  if (start === typed.length && typed.length > Number(rooted)) return null;
  return { survey, last: level(typed.slice(start), settings), rooted };
}

/**
 * The end of the name at `start` where it is followed by a blank and can be stored just as typed, else -1.
 * Nearly every name is such, and is short enough for V8 to copy it rather than point into the file's text.
 */
export function plainNameEnd(
  text: string,
  start: number,
  { characters, letterCase, truncate }: Settings,
): number {
  if (letterCase === "toupper" || truncate > 0 || text.charCodeAt(start) === 0x2d) return -1;
  const { table } = characters;
  for (let at = start; at < start + 13 && at < text.length; at++) {
    const code = text.charCodeAt(at);
    const kind = code < 128 ? table[code] : 0;
    if (kind === BLANK) return at > start ? at : -1;
    if (kind !== NAME || (code >= 0x41 && code <= 0x5a)) return -1;
  }
  return -1;
}
