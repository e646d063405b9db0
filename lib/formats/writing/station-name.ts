import type { StationIndex, Viewpoint } from "../../model/survey/station-index";

/** A station as `survey.station`, with more levels only where that would be read as another from one of the viewpoints. */
export function shortestName(
  station: string,
  stations: StationIndex,
  viewpoints: Viewpoint[],
): string | undefined {
  const meansIt = (name: string, from: Viewpoint): boolean => {
    const [found, other] = stations.findDotted(name, from);
    // A station's own name may hold a dot, and alone `1.5` could be taken for a length.
    const namesSurvey = found !== undefined && station.length - name.length < found.survey.name.length;
    return found?.name === station && namesSurvey && !other;
  };
  const levels = station.split(".");
  for (let kept = 2; kept <= levels.length; kept++) {
    const name = levels.slice(-kept).join(".");
    if (viewpoints.every((from) => meansIt(name, from))) return name;
  }
  return undefined;
}

/** How a list names a station. It takes one of another cave only in full, and may not know its own cave. */
export function nameInList(station: string, cave: string, stations: StationIndex): string {
  const viewpoints = [cave, ""].map((each) => ({ name: "", cave: each }));
  const isInCave = stations.findDotted(station, { name: "", cave })[0]?.survey.cave === cave;
  return (isInCave && shortestName(station, stations, viewpoints)) || station;
}
