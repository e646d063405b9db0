import type { Geometry } from "./geometry";
import type { Picture } from "./picture";

/** Where a QM is. */
export interface Pictured {
  nearestStation: string;
  stationKnown: boolean;
}

/** The picture of a lead: the piece of its drawing where it has one, or else the centreline around its station. */
export function leadPicture(
  { nearestStation, stationKnown }: Pictured,
  drawn: Picture | null | undefined,
  geometry: Pick<Geometry, "closeUp"> | null,
): Picture | null {
  return drawn ?? (stationKnown ? (geometry?.closeUp(nearestStation) ?? null) : null);
}
