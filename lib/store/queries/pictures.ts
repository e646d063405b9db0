import type { Picture } from "../../model/geometry/picture";
import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { upsert } from "../database/upsert";

/** A picture that was not drawn again is the same object as at the last ingest. */
const digests = new WeakMap<Picture, string>();

function digestOfPicture(picture: Picture): string {
  const digest = digests.get(picture) ?? digestOf(picture);
  digests.set(picture, digest);
  return digest;
}

/** Stores the pictures that changed, by their QMs' ids. A QM that was not read this time keeps the one that it had. */
export async function saveDrawnPictures(
  tx: Tx,
  pictures: ReadonlyMap<string, Picture | undefined>,
): Promise<void> {
  const rows = await tx.drawnPicture.findMany({ select: { id: true, digest: true } });
  const stored = new Map(rows.map(({ id, digest }) => [id, digest]));
  const gone = [...stored.keys()].filter((id) => pictures.has(id) && !pictures.get(id));
  if (gone.length > 0) await tx.$executeRaw`DELETE FROM "DrawnPicture" WHERE "id" = ANY(${gone})`;
  const changed = [...pictures]
    .flatMap(([id, picture]) => (picture ? { id, digest: digestOfPicture(picture), picture } : []))
    .filter(({ id, digest }) => stored.get(id) !== digest);
  await upsert(tx, "DrawnPicture", "id", changed);
}

/** The piece of the drawing around each of these QMs that has one. */
export async function drawnPictures(tx: Tx, ids: readonly string[]): Promise<Map<string, Picture>> {
  const rows = await tx.$queryRaw<{ id: string; picture: Picture }[]>`
    SELECT "id", "picture" FROM "DrawnPicture" WHERE "id" = ANY(${ids})`;
  return new Map(rows.map(({ id, picture }) => [id, picture]));
}
