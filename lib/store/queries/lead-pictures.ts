import { leadPicture, type Pictured } from "../../model/geometry/lead-picture";
import type { Picture } from "../../model/geometry/picture";
import type { TrackedQm } from "../../model/qm/tracked";
import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { loadGeometry } from "./geometry";
import { drawnPictures } from "./pictures";

/** What a page needs in order to link to a lead's picture. */
export interface PictureRef {
  /** From a drawing, and not from the centreline. */
  isDrawn: boolean;
  /** Changes whenever the picture may. */
  version: string;
}

/** The pictures of those leads that have one, by their ids. */
export async function leadPictures(
  db: Tx,
  qms: readonly (Pictured & { id: string })[],
): Promise<Map<string, Picture>> {
  const drawn = await drawnPictures(
    db,
    qms.map(({ id }) => id),
  );
  // Building the geometry takes a moment, which leads that are all drawn need not wait for.
  const needsGeometry = qms.some(({ id, stationKnown }) => stationKnown && !drawn.has(id));
  const geometry = needsGeometry ? await loadGeometry(db) : null;
  return new Map(
    qms.flatMap((qm) => {
      const picture = leadPicture(qm, drawn.get(qm.id), geometry);
      return picture ? [[qm.id, picture]] : [];
    }),
  );
}

/** The centreline around a lead, with the survey that probably pushed it picked out. */
export async function suggestionPicture(
  db: Tx,
  { suggestion, nearestStation }: TrackedQm,
): Promise<Picture | null> {
  if (!suggestion) return null;
  return (await loadGeometry(db))?.closeUp(nearestStation, suggestion.survey) ?? null;
}

/** The version of a lead's close-ups, or null where it has none. `geometry` is the geometry's version. */
export function closeUpVersion(qm: TrackedQm, geometry: string | null): string | null {
  if (geometry === null || !qm.stationKnown || !qm.whereabouts?.position) return null;
  return digestOf([geometry, qm.nearestStation, qm.suggestion?.survey]);
}

/** Which leads have a picture. It reads none and draws none, so that a list need not wait. */
export async function pictureRefs(
  db: Tx,
  qms: readonly TrackedQm[],
  geometry: string | null,
): Promise<Map<string, PictureRef>> {
  const drawn = await db.$queryRaw<{ id: string; digest: string }[]>`
    SELECT "id", "digest" FROM "DrawnPicture" WHERE "id" = ANY(${qms.map(({ id }) => id)})`;
  const digests = new Map(drawn.map(({ id, digest }) => [id, digest]));
  return new Map(
    qms.flatMap((qm) => {
      const version = digests.get(qm.id) ?? closeUpVersion(qm, geometry);
      return version === null ? [] : [[qm.id, { isDrawn: digests.has(qm.id), version }]];
    }),
  );
}
