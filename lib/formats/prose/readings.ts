/** A number, however roughly it is given, or what stands for a missing one. */
const NUMERIC = String.raw`[~<>+-]?(?:[\d.,]{1,12}[+?]?|[?-])`;
const READING = String.raw`(?:${NUMERIC}|up|down|[ud]|level|lots|[+-]v)`;
const END = String.raw`(?:[\s,;#]+|$)`;
const STATION = String.raw`([^\s;,]{1,40})[\s,]+`;
const READINGS = new RegExp(`^\\s*(?:${READING}${END}){0,3}(?:${NUMERIC}${END}){0,12}`, "i");
/** A leg, or a station with its passage dimensions. */
const DATA = new RegExp(`^${STATION}${STATION}(?:${READING}${END}){3}(?:${NUMERIC}${END}){0,12}`, "i");
const IS_NUMBER = /^[\d.+?~-]+$/;

/** The words that follow the readings of a line, given what follows its stations. */
export function afterReadings(text: string): string {
  return text.replace(READINGS, "");
}

/** Of a line of data that is commented out: its stations, likeliest first, and the remark that follows it. */
export function commentedOut(comment: string): { stations: string[]; remark: string } | null {
  const [data, first = "", second = ""] = DATA.exec(comment) ?? [];
  if (data === undefined) return null;
  // A leg and a station with four dimensions look alike, but a leg has a bearing and its stations are neighbours.
  const isLeg =
    !IS_NUMBER.test(second) || (Math.abs(Number(first) - Number(second)) === 1 && /\s\d{3}\b/.test(data));
  return { stations: isLeg ? [second, first] : [first], remark: comment.slice(data.length) };
}
