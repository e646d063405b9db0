import { appendTo } from "../../base/append-to";
import type { Photo, PhotoSize } from "../../model/photos/photo";
import type { Tx } from "../database/client";

/** A JPEG in each size, with the SHA-256 of the full one. */
export type Picture = Record<PhotoSize, Buffer> & { digest: string };

interface Row extends Omit<Photo, "at"> {
  at: Date;
  digest: string;
}

/** The photos that nobody removed and whose pictures are here, oldest first. */
function shownRows(tx: Tx, qmIds: readonly string[]): Promise<Row[]> {
  return tx.$queryRaw`SELECT "id", "qmId", "by", "at", "day", "digest"
    FROM "Event" AS "added" JOIN "Photo" ON "digest" = "photo"
    WHERE "qmId" = ANY(${qmIds})
      AND NOT EXISTS (SELECT FROM "Event" WHERE "qmId" = "added"."qmId" AND "undoes" = "added"."id")
    ORDER BY "at", "serial"`;
}

function photoOf({ digest, at, ...fields }: Row): Photo {
  return { ...fields, at: at.toISOString() };
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export async function photosOf(tx: Tx, qmId: string): Promise<Photo[]> {
  return (await shownRows(tx, [qmId])).map(photoOf);
}

export interface SmallPhoto extends Photo {
  /** The small picture as a `data:` address, for a page that must do without the server. */
  small: string;
}

/** The photos of each of these QMs that has any, oldest first. */
export async function smallPhotosOf(tx: Tx, qmIds: readonly string[]): Promise<Map<string, SmallPhoto[]>> {
  const rows = await shownRows(tx, qmIds);
  const pictures = await tx.$queryRaw<{ digest: string; small: Uint8Array }[]>`SELECT "digest", "small"
    FROM "Photo" WHERE "digest" = ANY(${rows.map(({ digest }) => digest)})`;
  const encoded = new Map(pictures.map(({ digest, small }) => [digest, bufferOf(small).toString("base64")]));
  const photos = new Map<string, SmallPhoto[]>();
  for (const row of rows)
    appendTo(photos, row.qmId, {
      ...photoOf(row),
      small: `data:image/jpeg;base64,${encoded.get(row.digest)}`,
    });
  return photos;
}

/** The digest of a photo that is shown. */
export async function digestOfPhoto(tx: Tx, qmId: string, id: string): Promise<string | undefined> {
  // PostgreSQL fails on that character, and no id has it.
  if (qmId.includes("\0")) return undefined;
  return (await shownRows(tx, [qmId])).find((row) => row.id === id)?.digest;
}

export async function pictureBytes(tx: Tx, digest: string, size: PhotoSize): Promise<Buffer | null> {
  const select = { full: size === "full", small: size === "small" };
  const row = await tx.photo.findUnique({ where: { digest }, select });
  return row && bufferOf(row[size]);
}

export async function storedDigests(tx: Tx): Promise<Set<string>> {
  return new Set((await tx.photo.findMany({ select: { digest: true } })).map(({ digest }) => digest));
}

export function countPictures(tx: Tx): Promise<number> {
  return tx.photo.count();
}

export async function savePicture(tx: Tx, { digest, full, small }: Picture): Promise<void> {
  await tx.$executeRaw`INSERT INTO "Photo" ("digest", "full", "small") VALUES (${digest}, ${full}, ${small})
    ON CONFLICT DO NOTHING`;
}
