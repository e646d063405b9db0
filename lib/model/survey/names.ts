export function joinNames(outer: string, inner: string): string {
  return outer === "" || inner === "" ? outer + inner : `${outer}.${inner}`;
}

/** `rift` of `1700.4.rift`. */
export function lastLevel(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

export function surveyOfStation(station: string): string {
  return station.slice(0, Math.max(0, station.lastIndexOf(".")));
}

/** A station's name without its survey's. One of another survey keeps its last level. */
export function stationWithin(survey: string, station: string): string {
  return station.startsWith(`${survey}.`) ? station.slice(survey.length + 1) : lastLevel(station);
}

/** `survey.station`, as QM lines write it. */
export function shortStation(station: string): string {
  return station.split(".").slice(-2).join(".");
}

/** `sub.survey`, as it stands after an `@`, to `survey.sub`; and back. */
export function reversed(survey: string): string {
  return survey.includes(".") ? survey.split(".").reverse().join(".") : survey;
}

/** People type a station as `cave.rift.4` or as `4@rift.cave`. This gives the first form. */
export function dotted(typed: string): string {
  const at = typed.indexOf("@");
  return at < 0 ? typed : joinNames(reversed(typed.slice(at + 1)), typed.slice(0, at));
}
