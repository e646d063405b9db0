import { inAnyLanguage, plainSpelling } from "./vocabulary";

const NAME = "[a-z]{0,3}\\d{1,4}[a-z]?";
const NUMBER = "\\d{1,4}(?!m\\b)[a-z]?";
const NO_AMOUNT = `(?![\\w°%'"/]|[.,:-]\\d| ?${inAnyLanguage("units")}\\b)`;
const STATION_WORD = `${inAnyLanguage("stationWords")}[ .#]{0,3}`;
/** `stn 4 of Old Series` is another survey's. */
const OF_THIS_SURVEY = "(?! (?:of|de|du) )";
const LEADING = new RegExp(`^(?:${STATION_WORD}|\\.)?(${NAME})${NO_AMOUNT}`);
const NAMED = new RegExp(
  [
    `\\b${STATION_WORD}(${NAME})\\b${OF_THIS_SURVEY}`,
    `(?:\\b${inAnyLanguage("placeWords")} \\.?| \\.)(${NUMBER})${NO_AMOUNT}${OF_THIS_SURVEY}`,
    // `p20` and `c3` are a pitch and a climb.
    `\\b${inAnyLanguage("placeWords")} (?![pc]\\d)([a-z]{1,3}\\d{1,4}[a-z]?)\\b`,
  ].join("|"),
  "g",
);

export function startsWithStation(text: string): boolean {
  return LEADING.test(plainSpelling(text.slice(0, 40)));
}

/** A station may be called `st018` itself, so the whole of what was typed is tried before the name in it. */
function spellings([typed, ...groups]: RegExpExecArray): string[] {
  return [typed.trim(), ...groups.filter((name) => name !== undefined)];
}

/** What may be stations' names in a sentence, nearest to the position `at` first. */
export function stationsNamed(sentence: string, at: number): string[] {
  const distance = ({ index }: RegExpExecArray): number => Math.abs(index - at);
  return [...plainSpelling(sentence).matchAll(NAMED)]
    .sort((a, b) => distance(a) - distance(b))
    .flatMap(spellings);
}

/** The name that a note starts with, as in `12 is the top of a pitch`. */
export function leadingStation(text: string): string[] {
  const found = LEADING.exec(plainSpelling(text.slice(0, 40)));
  return found ? spellings(found) : [];
}

/** `018` and `18` are one station to whoever writes of it. */
function looseName(name: string): string {
  return name.toLowerCase().replace(/(?<!\d)0+(?=\d)/, "");
}

const indexes = new WeakMap<readonly string[], Map<string, string>>();

/** The first of the names that is one of a survey's `stations`, as the survey spells it. */
export function firstStation(names: readonly string[], stations: readonly string[]): string | undefined {
  let index = indexes.get(stations);
  if (!index) {
    const loosely = stations.map((station): [string, string] => [looseName(station), station]);
    const exactly = stations.map((station): [string, string] => [station, station]);
    indexes.set(stations, (index = new Map([...loosely, ...exactly])));
  }
  return names
    .map((name) => index.get(name) ?? index.get(looseName(name)))
    .find((found) => found !== undefined);
}
