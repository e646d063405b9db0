import { joinNames, lastLevel, surveyOfStation } from "../survey/names";
import type { Passage, Position, Station } from "./geometry";
import { packLines, unpackLines } from "./plan-codec";

const METRES_PER_SPOT = 20;
const FEWEST_SPOTS = 3;

/** A passage as a map names it. */
export interface NamedPassage extends Pick<Passage, "survey" | "cave" | "length"> {
  title: string;
  /** Places along it where its name may stand, from the middle outwards. */
  spots: Position[];
}

export interface PackedPassages {
  passages: Omit<NamedPassage, "spots">[];
  /** The spots of each. */
  lines: number[][];
}

export interface PackedStations {
  surveys: { survey: string; stations: string[] }[];
  /** The positions of each survey's stations. */
  lines: number[][];
}

/** Evenly spaced, so that a long leg has a name wherever one zooms in on it. */
function spotsAlong({ legs, length }: Passage): Position[] {
  const count = Math.max(FEWEST_SPOTS, Math.round(length / METRES_PER_SPOT));
  const spots: Position[] = [];
  const nextAt = (): number => ((spots.length + 0.5) * length) / count;
  let passed = 0;
  for (const [from, to] of legs) {
    const span = Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z);
    while (nextAt() < passed + span) spots.push(between(from, to, (nextAt() - passed) / span));
    passed += span;
  }
  return spots;
}

export function between(from: Position, to: Position, share: number): Position {
  const on = (axis: keyof Position): number => from[axis] + (to[axis] - from[axis]) * share;
  return { x: on("x"), y: on("y"), z: on("z") };
}

function middleFirst(spots: Position[]): Position[] {
  const offMiddle = (index: number): number => Math.abs(index - (spots.length - 1) / 2);
  return [...spots.keys()].sort((a, b) => offMiddle(a) - offMiddle(b)).map((index) => spots[index]!);
}

/** The longest come first. */
export function packPassages(all: readonly Passage[], titles: ReadonlyMap<string, string>): PackedPassages {
  const sorted = all.toSorted((a, b) => b.length - a.length);
  return {
    passages: sorted.map(({ survey, cave, length }) => ({
      survey,
      cave,
      title: titles.get(survey) ?? "",
      length: Math.round(length),
    })),
    lines: packLines(sorted.map(spotsAlong)),
  };
}

export function unpackPassages({ passages, lines }: PackedPassages): NamedPassage[] {
  return unpackLines(lines).map((spots, index) => ({ ...passages[index]!, spots: middleFirst(spots) }));
}

export function bySurvey(stations: readonly Station[]): Map<string, Station[]> {
  const surveys = new Map<string, Station[]>();
  for (const station of stations) {
    const survey = surveyOfStation(station.name);
    if (!surveys.has(survey)) surveys.set(survey, []);
    surveys.get(survey)!.push(station);
  }
  return surveys;
}

export function packStations(all: readonly Station[]): PackedStations {
  const surveys = [...bySurvey(all)];
  return {
    surveys: surveys.map(([survey, own]) => ({ survey, stations: own.map(({ name }) => lastLevel(name)) })),
    lines: packLines(surveys.map(([, own]) => own.map(({ position }) => position))),
  };
}

export function unpackStations({ surveys, lines }: PackedStations): Station[] {
  const positions = unpackLines(lines);
  return surveys.flatMap(({ survey, stations }, index) =>
    stations.map((name, at) => ({ name: joinNames(survey, name), position: positions[index]![at]! })),
  );
}
