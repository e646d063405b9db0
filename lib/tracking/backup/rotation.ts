import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Db } from "../../store/database/client";
import { causeOf } from "../../store/database/outage";
import { countPictures } from "../../store/queries/photos";
import { countWork } from "../../store/queries/work";
import { makeBackup, writeBackup } from "./make";
import { writePicturesBeside } from "./pictures";

const EVERY_MS = 10 * 60_000;
const NEWEST_KEPT = 20;
const DAYS_KEPT = 60;
const ROTATING = /^qmtrack-(\d{4}-\d\d-\d\d)T[\d-]+Z\.json$/;

export function backupFolder(dataFolder: string): string {
  return join(dataFolder, "backups");
}

/** Writes a backup whose name starts with `kind` and ends with the time. */
export async function saveBackup(db: Db, dataFolder: string, kind: string): Promise<string> {
  const backup = await makeBackup(db);
  const file = join(backupFolder(dataFolder), `${kind}-${backup.madeAt.replace(/[:.]/g, "-")}.json`);
  await mkdir(backupFolder(dataFolder), { recursive: true, mode: 0o700 });
  // The events go first: a disk with no room for the photos may still have it for them.
  await writeBackup(backup, file);
  await writePicturesBeside(db, backup, file);
  return file;
}

/** The rotating backups that may go: all but the newest, and the last of each day on which there was work. */
export function outdated(names: readonly string[]): string[] {
  const days = new Set<string>();
  return names
    .filter((name) => ROTATING.test(name))
    .toSorted()
    .reverse()
    .filter((name, index) => {
      const day = ROTATING.exec(name)?.[1] ?? "";
      const lastOfDay = !days.has(day);
      days.add(day);
      return index >= NEWEST_KEPT && !(lastOfDay && days.size <= DAYS_KEPT);
    });
}

/** Makes a backup now, every ten minutes and when stopped, each time only if people have done something since. */
export function keepBackups(db: Db, dataFolder: string): { stop(): Promise<void> } {
  let saved = 0;
  let latest = Promise.resolve();
  async function save(): Promise<void> {
    try {
      const work = (await countWork(db)) + (await countPictures(db));
      if (work === saved) return;
      await saveBackup(db, dataFolder, "qmtrack");
      saved = work;
      const folder = backupFolder(dataFolder);
      for (const name of outdated(await readdir(folder))) await rm(join(folder, name), { force: true });
    } catch (error) {
      console.error(`qmtrack: no backup was made: ${causeOf(error)}`);
    }
  }
  const next = (): Promise<void> => (latest = latest.then(save));
  const timer = setInterval(() => void next(), EVERY_MS);
  void next();
  return {
    stop() {
      clearInterval(timer);
      return next();
    },
  };
}
