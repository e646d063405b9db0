import { appendTo } from "../../base/append-to";
import { surveyOfStation } from "../../model/survey/names";
import { LEG, STATION, type ThreeD } from "../three-d/model";

export interface ModelSurvey {
  /** Without the survey's name in front. */
  stations: string[];
  /** Those of its legs underground, where null is none. Empty for a survey with no such leg. */
  dates: Set<string | null>;
  anchored: boolean;
  marksEntrance: boolean;
}

export interface ModelStation {
  survey: string;
  /** In full. */
  name: string;
}

export interface ModelLeg {
  /** Each end has all the stations at its place. */
  ends: [ModelStation[], ModelStation[]];
  survey: string;
  date: string | null;
  /** In centimetres. */
  length: number;
  duplicate: boolean;
}

/** The surveys and underground legs of a `.3d`, with dots between the levels of names. */
export interface Passages {
  surveys: Map<string, ModelSurvey>;
  legs: ModelLeg[];
  /** The stations of each place. */
  places: ModelStation[][];
}

/** What Compass writes for a survey with no date. */
const NO_DATE = "1901-01-01";

/** A Compass name may hold a dot, as `A3.5` does, so a station is in the innermost survey that has legs, if any has. */
function surveyFinder(withLegs: ReadonlySet<string>, names: readonly string[]): (station: string) => string {
  const dotted = names.filter((name) => name.includes("."));
  const legsNameNoSurvey = withLegs.size === 1 && withLegs.has("") && dotted.length === names.length;
  if (legsNameNoSurvey) return surveyOfStation;
  return (station) => {
    let survey = surveyOfStation(station);
    while (survey !== "" && !withLegs.has(survey)) survey = surveyOfStation(survey);
    return withLegs.has(survey) ? survey : surveyOfStation(station);
  };
}

/** `dates` has one for each leg. A `.3d` does not say which stations a leg joins, so they are found by their places. */
export function passagesOf({ stations, legs, separator }: ThreeD, dates: (string | null)[]): Passages {
  const dotted = (name: string): string => name.replaceAll(separator, ".");
  const names = stations.names.map(dotted);
  const surveyOf = surveyFinder(new Set(legs.surveys.map(dotted)), names.filter(Boolean));
  const surveys = new Map<string, ModelSurvey>();
  const survey = (name: string): ModelSurvey => {
    if (!surveys.has(name))
      surveys.set(name, { stations: [], dates: new Set(), anchored: false, marksEntrance: false });
    return surveys.get(name)!;
  };

  const places = new Map<string, ModelStation[]>();
  const placeAt = (coordinates: number[], at: number): string => coordinates.slice(at, at + 3).join();
  names.forEach((name, i) => {
    const flags = stations.flags[i]!;
    if (name === "" || flags & STATION.anonymous) return;
    const home = surveyOf(name);
    const own = survey(home);
    own.stations.push(home === "" ? name : name.slice(home.length + 1));
    own.anchored ||= (flags & (STATION.entrance | STATION.fixed)) !== 0;
    own.marksEntrance ||= (flags & STATION.entrance) !== 0;
    appendTo(places, placeAt(stations.coordinates, i * 3), { survey: home, name });
  });

  const underground = legs.flags.flatMap((flags, i): ModelLeg[] => {
    const [from, to] = [0, 3].map((end) => places.get(placeAt(legs.coordinates, i * 6 + end)));
    if (flags & (LEG.surface | LEG.splay) || !from || !to) return [];
    const stated = dotted(legs.surveys[i]!);
    const name = surveys.has(stated) ? stated : to[0]!.survey;
    const date = dates[i] === NO_DATE ? null : (dates[i] ?? null);
    survey(name).dates.add(date);
    const along = (axis: number): number =>
      legs.coordinates[i * 6 + 3 + axis]! - legs.coordinates[i * 6 + axis]!;
    const length = Math.hypot(along(0), along(1), along(2));
    return [{ ends: [from, to], survey: name, date, length, duplicate: (flags & LEG.duplicate) !== 0 }];
  });
  return { surveys, legs: underground, places: [...places.values()] };
}
