import { fold } from "@/lib/base/text/fold";
import type { Station } from "@/lib/model/geometry/geometry";
import { bySurvey, type NamedPassage } from "@/lib/model/geometry/names-codec";
import { dotted, lastLevel } from "@/lib/model/survey/names";
import { passageName } from "@/lib/model/survey/passage-name";

export type Place = { passage: NamedPassage } | { station: Station };

const MOST_SUGGESTIONS = 8;

/** How well typed words fit a survey. The lower, the better. */
const FIT = { whole: 0, levelsLeftOut: 1, start: 2, part: 3, scattered: 4, none: Infinity };
/** Added for a station of which only the start was typed. */
const UNFINISHED = 2.5;
/** `rift.2` is more likely a station, and `rift 2` a passage. */
const LEANING = 0.25;

interface Entry {
  /** Its last level and its name on the map, as by `wordsOf` but run together. */
  names: string[];
  levels: string[];
  /** Its full name and its title, run together. */
  text: string;
  passage?: NamedPassage;
  stations: { station: Station; name: string }[];
}

/** Case, accents and punctuation are left out, so `Devil's Pot` is found as `devils_pot`. */
function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

function runTogether(text: string): string {
  return wordsOf(text).join("");
}

function fitTo(typed: string): (entry: Entry) => number {
  const words = wordsOf(typed);
  const whole = words.join("");
  const typedLevels = typed.split(".").map(runTogether);
  return ({ names, levels, text }) => {
    if (whole === "") return FIT.none;
    const hasLevels =
      typedLevels.at(-1) === levels.at(-1) && typedLevels.every((each) => levels.includes(each));
    if (names.includes(whole) || levels.join("") === whole) return FIT.whole;
    if (hasLevels) return FIT.levelsLeftOut;
    if (names.some((name) => name.startsWith(whole))) return FIT.start;
    if (names.some((name) => name.includes(whole))) return FIT.part;
    return words.every((word) => text.includes(word)) ? FIT.scattered : FIT.none;
  };
}

/** Gives what suggests places for typed text, the best first. Of equal fits, the earlier in `passages` wins. */
export function placeSearch(
  passages: readonly NamedPassage[],
  stations: readonly Station[],
): (typed: string) => Place[] {
  const stationsIn = bySurvey(stations);
  const passageOf = new Map(passages.map((passage) => [passage.survey, passage]));
  const entries = [...new Set([...passageOf.keys(), ...stationsIn.keys()])].map((survey): Entry => {
    const passage = passageOf.get(survey);
    const title = passage?.title ?? "";
    return {
      names: [lastLevel(survey), passageName(survey, title)].map(runTogether),
      levels: survey.split(".").map(runTogether),
      text: runTogether(survey + title),
      passage,
      stations: (stationsIn.get(survey) ?? []).map((station) => ({
        station,
        name: fold(lastLevel(station.name)),
      })),
    };
  });

  return (text) => {
    const typed = dotted(text.trim());
    if (typed === "") return [];
    const cut = typed.lastIndexOf(typed.includes(".") ? "." : " ");
    const typedStation = fold(typed.slice(cut + 1).trim());
    const fitAsPassage = fitTo(typed);
    const fitAsSurvey = cut < 0 ? () => FIT.start : fitTo(typed.slice(0, cut));
    const leaning = typed.includes(".") ? -LEANING : LEANING;

    const fits: { place: Place; fit: number }[] = [];
    for (const entry of entries) {
      if (entry.passage) fits.push({ place: { passage: entry.passage }, fit: fitAsPassage(entry) });
      const fit = fitAsSurvey(entry) + leaning;
      if (fit === FIT.none) continue;
      for (const { station, name } of entry.stations)
        if (name.startsWith(typedStation))
          fits.push({ place: { station }, fit: name === typedStation ? fit : fit + UNFINISHED });
    }
    return fits
      .filter(({ fit }) => fit !== FIT.none)
      .sort((a, b) => a.fit - b.fit)
      .slice(0, MOST_SUGGESTIONS)
      .map(({ place }) => place);
  };
}
