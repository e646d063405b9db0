import { lastLevel, shortStation } from "./names";

const MOST_WORDS = 5;
const MOST_LETTERS = 32;

/** What follows a name in `Kettle Pot (part 2)`, `Kettle Pot, 9/1` or `Kettle Pot - the far end`. */
const ASIDE = /(?:\s*[(;:,]|\s[-–]\s).*/s;
/** A title with these tells of the work, not of the place. */
const ABOUT_SURVEYING = /\b(?:(?:re-?)?survey(?:s|ed|ing)?|loop closure|legs?|splays?|untitled)\b/i;
/** Such as `2`, `b` or `pt3`, which mean nothing without the level above. */
const MERE_PART = /^(?:(?:p|pt|part|seg|s)?[-_]?\d+[a-z]?|[a-z])$/i;

function isName(text: string): boolean {
  const isShort = text.length <= MOST_LETTERS && text.split(/\s+/).length <= MOST_WORDS;
  return isShort && /\p{L}/u.test(text) && !MERE_PART.test(text) && !ABOUT_SURVEYING.test(text);
}

/** What a map calls a survey: its title where that is a name, and otherwise its own last level. */
export function passageName(survey: string, title: string): string {
  const titled = title.replace(ASIDE, "").trim();
  if (isName(titled)) return titled;
  return MERE_PART.test(lastLevel(survey)) ? shortStation(survey) : lastLevel(survey);
}
