import { phrase } from "../../base/words/phrase";
import type { Geometry } from "../geometry/geometry";
import { StationIndex } from "../survey/station-index";
import type { Survey } from "../survey/survey";
import { type Filter, FilterError } from "./filter";

export type Near = NonNullable<Filter["near"]>;

/** The station of `near` cannot be measured from. */
export class NearError extends FilterError {
  override name = "NearError";
}

const MOST_NAMED = 5;

function fullName(typed: string, surveys: readonly Survey[], caves: readonly string[]): string {
  const index = new StationIndex(surveys);
  const from = { name: "", cave: caves[0] ?? "" };
  const [station, ...others] = index.findDotted(typed, from).map(({ name }) => name);
  if (station === undefined) {
    const advice = index.advise(typed, from);
    throw new NearError(
      `near "${typed}" is no station: ${advice.message}`,
      phrase("refusal.near.unknown", { typed, advice: advice.phrase }),
    );
  }
  if (others.length === 0) return station;
  const named = [station, ...others].slice(0, MOST_NAMED).join(", ");
  throw new NearError(
    `near "${typed}" could be several stations; write one in full: ${named}`,
    phrase("refusal.near.several", { typed, stations: named }),
  );
}

/** Tells whether a station is near enough. A name that fits in several caves is taken from the first of `caves`. */
export function nearTest(
  { station, within }: Near,
  {
    geometry,
    surveys,
    caves,
  }: { geometry: Geometry | null; surveys: readonly Survey[]; caves: readonly string[] },
): (station: string) => boolean {
  const name = fullName(station, surveys, caves);
  if (!geometry)
    throw new NearError(
      "near needs processed surveys, and there are none yet",
      phrase("refusal.near.noGeometry"),
    );
  const distanceTo = geometry.distancesFrom(name, within);
  if (!distanceTo)
    throw new NearError(
      `near "${station}": ${name} is not in the processed surveys yet`,
      phrase("refusal.near.notProcessed", { typed: station, station: name }),
    );
  return (other) => distanceTo(other) !== null;
}
