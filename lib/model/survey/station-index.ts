import { appendTo } from "../../base/append-to";
import { oncePer } from "../../base/once";
import { closest } from "../../base/text/closest";
import { phrase } from "../../base/words/phrase";
import type { Said } from "../../base/words/said";
import { joinNames, lastLevel } from "./names";
import type { Survey } from "./survey";

export interface Station {
  survey: Survey;
  /** In full. */
  name: string;
}

/** Where a name was typed. */
export type Viewpoint = Pick<Survey, "name" | "cave">;

// Guessing costs a pass over a cave's surveys, so a file of nothing but wrong names must not get one for each.
const MOST_GUESSES = 2000;

// Each dot that may belong to a station's own name costs a pass over the whole name.
const MOST_DOTS = 8;

function levelsOf(name: string): string[] {
  return name === "" ? [] : name.toLowerCase().split(".");
}

/** Whether `typed` is `full` with some levels left out. */
function abbreviates(typed: string[], full: string[]): boolean {
  let matched = 0;
  for (const level of full) if (level === typed[matched]) matched++;
  return matched === typed.length;
}

/** Higher for a survey nearer to `from`, and highest for the one that cavern would take the name to mean. */
function nearness(typed: string[], full: string[], from: string[]): number {
  let shared = 0;
  while (shared < from.length && from[shared] === full[shared]) shared++;
  const own = shared === from.length && shared === full.length;
  return shared * 4 + (own ? 2 : 0) + (full.length - typed.length <= shared ? 1 : 0);
}

function didYouMean(station: string): Said {
  return { message: `did you mean ${station}?`, phrase: phrase("refusal.advice.guess", { station }) };
}

function lacksStation(survey: string, station: string): Said {
  return {
    message: `survey ${survey || "data here"} has no station ${station}; write one that it has`,
    phrase: survey
      ? phrase("refusal.advice.noStation", { survey, station })
      : phrase("refusal.advice.noStationHere", { station }),
  };
}

function lacksSurvey(levels: readonly string[]): Said {
  if (levels.length === 0) return { message: "write survey.station", phrase: phrase("refusal.advice.form") };
  const survey = levels.join(".");
  return {
    message: `no survey is called ${survey}; write survey.station`,
    phrase: phrase("refusal.advice.noSurvey", { survey }),
  };
}

interface Tables {
  byLastLevel: Map<string, Survey[]>;
  byName: Map<string, Survey>;
  lastLevelsByCave: Map<string, Set<string>>;
  /** Filled in as each survey is first looked in. */
  stations: Map<Survey, Map<string, string>>;
}

/** An edit that changes only leads leaves the same array of surveys, and so needs no new tables. */
const tablesOf = oncePer((surveys: readonly Survey[]): Tables => {
  const tables: Tables = {
    byLastLevel: new Map(),
    byName: new Map(),
    lastLevelsByCave: new Map(),
    stations: new Map(),
  };
  for (const survey of surveys) {
    const last = lastLevel(survey.name).toLowerCase();
    appendTo(tables.byLastLevel, last, survey);
    if (!tables.lastLevelsByCave.get(survey.cave)?.add(last))
      tables.lastLevelsByCave.set(survey.cave, new Set([last]));
    tables.byName.set(survey.name, survey);
  }
  return tables;
});

/** Finds stations from names as QM lines give them: in any case, and with levels left out. */
export class StationIndex {
  private readonly tables: Tables;
  private guesses = 0;

  constructor(surveys: readonly Survey[]) {
    this.tables = tablesOf(surveys);
  }

  /** The stations that fit best: none where the name is unknown, several where it is ambiguous. */
  find(typed: string, from: Viewpoint, dot = typed.lastIndexOf(".")): Station[] {
    const last = typed.slice(dot + 1);
    let best: Station[] = [];
    let highest = -1;
    for (const { survey, score } of this.surveysFor(typed.slice(0, dot + 1), from)) {
      const station = score < highest ? undefined : this.stationOf(survey, last);
      if (station === undefined) continue;
      if (score > highest) [best, highest] = [[], score];
      best.push({ survey, name: joinNames(survey.name, station) });
    }
    return best;
  }

  /** The same where a station's own name may hold dots, as Therion's do, and Survex's under `*set separator`. */
  findDotted(typed: string, from: Viewpoint): Station[] {
    const dots = [-1, ...Array.from(typed.matchAll(/\./g), ({ index }) => index)]
      .reverse()
      .slice(0, MOST_DOTS + 1);
    return dots.map((dot) => this.find(typed, from, dot)).find((found) => found.length > 0) ?? [];
  }

  /** The advice in English, for a problem's message. */
  advice(typed: string, from: Viewpoint): string {
    return this.advise(typed, from).message;
  }

  /** What to tell someone whose name is unknown. */
  advise(typed: string, from: Viewpoint): Said {
    const levels = levelsOf(typed);
    const last = levels.pop() ?? "";
    const [match] = this.surveysFor(typed, from).sort((a, b) => b.score - a.score);
    if (this.guesses++ < MOST_GUESSES) {
      const surveyLevel = levels.at(-1) ?? "";
      const stationGuess = match?.survey.stations.find((station) => sameNumber(station, last));
      if (stationGuess !== undefined) return didYouMean(joinNames(levels.join("."), stationGuess));
      const own = levelsOf(from.name).slice(-1);
      const names = [...own, ...(this.tables.lastLevelsByCave.get(from.cave) ?? [])];
      const near = match ? [] : [surveyLevel, closest(surveyLevel, names), ...own];
      const guess = near.find((name) => name && this.find(`${name}.${last}`, from).length === 1);
      if (guess) return didYouMean(`${guess}.${last}`);
      const slip = match && /\D/.test(last) ? closest(last, match.survey.stations) : null;
      if (slip) return didYouMean(joinNames(levels.join("."), slip));
    }
    return match ? lacksStation(match.survey.name, last) : lacksSurvey(levels);
  }

  private surveysFor(typed: string, from: Viewpoint): { survey: Survey; score: number }[] {
    const levels = levelsOf(typed).slice(0, -1);
    const own = this.tables.byName.get(from.name);
    if (levels.length === 0) return own ? [{ survey: own, score: 0 }] : [];
    const viewpoint = levelsOf(from.name);
    const named = this.tables.byLastLevel.get(levels.at(-1) ?? "") ?? [];
    const fits = (survey: Survey): boolean => abbreviates(levels, levelsOf(survey.name));
    // A survey of that name in the QM's own cave is the one meant, even if it lacks the station.
    const inCave = named.filter((survey) => (survey === own || survey.cave === from.cave) && fits(survey));
    return (inCave.length > 0 ? inCave : named.filter(fits)).map((survey) => ({
      survey,
      score: nearness(levels, levelsOf(survey.name), viewpoint),
    }));
  }

  private stationOf(survey: Survey, typed: string): string | undefined {
    let names = this.tables.stations.get(survey);
    if (!names) {
      names = new Map(survey.stations.map((station) => [station.toLowerCase(), station]));
      for (const station of survey.stations) names.set(station, station);
      this.tables.stations.set(survey, names);
    }
    return names.get(typed) ?? names.get(typed.toLowerCase());
  }
}

/** Whether two stations differ only as `7`, `07` and `7x` do. */
function sameNumber(a: string, b: string): boolean {
  const number = (name: string): number => Number.parseInt(name.replace(/^\D+/, ""), 10);
  return number(a) === number(b);
}
