import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { type FileHandle, open, rename, rm } from "node:fs/promises";
import { posix } from "node:path";
import { pipeline } from "node:stream/promises";
import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { LIMITS } from "../../base/limits";
import { causeOf } from "../../base/problems/cause";
import { messageOf, UserError } from "../../base/problems/user-error";
import { MAX_PHOTO_BYTES } from "../../model/qm/field-limits";
import type { Db } from "../../store/database/client";
import { pictureBytes, storedDigests } from "../../store/queries/photos";
import { digestOfPicture } from "../photos/picture";
import { type Backup, parseBackup } from "./format";
import { backupText } from "./make";
import { picturePath, picturesNamedBy, type PictureSource } from "./pictures";
import { zipEntries } from "./zip-reader";

const JSON_NAME = "backup.json";
/** What a zip can count without its 64-bit extension, which fflate does not write. */
const ZIP_HOLDS = { bytes: 2 ** 32 - 1, files: 2 ** 16 - 1 };
const TOO_MANY = "there are more photos than a zip holds: copy the backups folder of the data folder instead";

export function isZip(start: Buffer): boolean {
  return start.toString("latin1", 0, 4) === "PK\x03\x04";
}

/** The zip in pieces, with one picture in memory at a time. */
async function* zipped(db: Db, backup: Backup, digests: readonly string[]): AsyncGenerator<Uint8Array> {
  if (digests.length >= ZIP_HOLDS.files) throw new Error(TOO_MANY);
  const pieces: Uint8Array[] = [];
  let size = 0;
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    size += piece.length;
    if (size > ZIP_HOLDS.bytes) throw new Error(TOO_MANY);
    pieces.push(piece);
  });
  function add(entry: ZipDeflate | ZipPassThrough, bytes: Buffer): Uint8Array[] {
    zip.add(entry);
    entry.push(bytes, true);
    return pieces.splice(0);
  }

  yield* add(new ZipDeflate(JSON_NAME), Buffer.from(backupText(backup)));
  for (const digest of digests) {
    const bytes = await pictureBytes(db, digest, "full");
    if (bytes) yield* add(new ZipPassThrough(picturePath(digest)), bytes);
  }
  zip.end();
  yield* pieces;
}

/** Replaces the file only once the whole zip is on the disk. Gives the number of its pictures. */
export async function writeZip(db: Db, backup: Backup, file: string): Promise<number> {
  const stored = await storedDigests(db);
  const digests = picturesNamedBy(backup).filter((digest) => stored.has(digest));
  const partial = `${file}.${randomUUID()}`;
  try {
    await pipeline(zipped(db, backup, digests), createWriteStream(partial, { flush: true }));
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new UserError(`cannot write the backup ${file}: ${causeOf(error)}`);
  }
  return digests.length;
}

export interface OpenedBackup {
  backup: Backup;
  pictures: PictureSource;
}

async function checkedContents(handle: FileHandle, file: string): Promise<OpenedBackup> {
  const entries = await zipEntries(handle);
  // Whoever unpacks a backup and packs it again usually puts it in a folder.
  const json = entries.find(({ name }) => posix.basename(name) === JSON_NAME);
  if (!json) throw new UserError(`${file}: not a qmtrack backup: it holds no ${JSON_NAME}`);
  const backup = parseBackup(await json.read(LIMITS.backupBytes), file);
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const pictures: PictureSource = async (digest) => {
    const name = posix.join(posix.dirname(json.name), picturePath(digest));
    const bytes = (await byName.get(name)?.read(MAX_PHOTO_BYTES)) ?? null;
    if (bytes && digestOfPicture(bytes) !== digest) throw new Error(`${name} has been altered`);
    return bytes;
  };
  for (const digest of picturesNamedBy(backup)) await pictures(digest);
  return { backup, pictures };
}

/** Checks the whole zip before `work` begins, so that a damaged one changes nothing. */
export async function withZip<T>(file: string, work: (opened: OpenedBackup) => Promise<T>): Promise<T> {
  const handle = await open(file);
  try {
    const opened = await checkedContents(handle, file).catch((error: unknown) => {
      if (error instanceof UserError) throw error;
      throw new UserError(
        `${file}: not a whole backup: ${messageOf(error)}. Nothing was restored. Copy it again, or unpack what you can and restore its ${JSON_NAME}`,
      );
    });
    return await work(opened);
  } finally {
    await handle.close();
  }
}
