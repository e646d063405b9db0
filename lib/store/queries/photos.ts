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
