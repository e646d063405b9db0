import { existsSync } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { causeOf } from "../../base/problems/cause";
import { InputError, UserError } from "../../base/problems/user-error";
import type { Db } from "../../store/database/client";
import { pictureBytes, savePicture, storedDigests } from "../../store/queries/photos";
import { digestOfPicture, pictureAsStored } from "../photos/picture";
import type { Backup } from "./format";

/** Gives the picture that has a digest, or null if it has no sound copy. */
export type PictureSource = (digest: string) => Promise<Buffer | null>;

/** From the folder of a backup's JSON, in a zip as on a disk. */
export function picturePath(digest: string): string {
  return `photos/${digest}.jpg`;
}

/** The digests of the photos that nobody had removed, each once. */
export function picturesNamedBy({ qms }: Backup): string[] {
  const digests = qms.flatMap(({ events }) => {
    const undone = new Set(events.map(({ undoes }) => undoes));
    return events.flatMap(({ key, photo }) => (photo && !undone.has(key) ? photo : []));
  });
  return [...new Set(digests)];
}

/** All the backups of a folder share its pictures, so only new ones are written. */
export async function writePicturesBeside(db: Db, backup: Backup, file: string): Promise<void> {
  for (const digest of picturesNamedBy(backup)) {
    const path = join(dirname(file), picturePath(digest));
    const bytes = !existsSync(path) && (await pictureBytes(db, digest, "full"));
    if (!bytes) continue;
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await writeFileAtomic(path, bytes);
    } catch (error) {
      throw new UserError(`cannot write the photos of the backup ${file}: ${causeOf(error)}`);
    }
  }
}

export function picturesBeside(file: string): PictureSource {
  return async (digest) => {
    const bytes = await readFile(join(dirname(file), picturePath(digest))).catch(() => null);
    return bytes && digestOfPicture(bytes) === digest ? bytes : null;
  };
}

export interface RestoredPictures {
  added: number;
  /** Those that neither the database nor the backup has. */
  lacking: number;
}

function nullIfNoPicture(error: unknown): null {
  if (error instanceof InputError) return null;
  throw error;
}

/** One at a time, so that neither memory nor a transaction has to hold them all. It can be repeated. */
export async function restorePictures(
  db: Db,
  backup: Backup,
  source: PictureSource,
): Promise<RestoredPictures> {
  const stored = await storedDigests(db);
  const result = { added: 0, lacking: 0 };
  for (const digest of picturesNamedBy(backup).filter((each) => !stored.has(each))) {
    const bytes = await source(digest);
    const picture = bytes && (await pictureAsStored(bytes).catch(nullIfNoPicture));
    if (picture) await savePicture(db, picture);
    result[picture ? "added" : "lacking"]++;
  }
  return result;
}
