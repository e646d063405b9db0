import { resolve } from "node:path";
import { connect, type Db } from "../../store/database/client";
import { migrate } from "../../store/database/migrate";
import { packageFile } from "../../base/package-files";
import { defaultDataFolder } from "../../store/postgres/data-folder";
import { type Hold, holdPostgres } from "../../store/postgres/embedded";
import { reachOutsideDatabase } from "../../store/postgres/outside";

export interface DatabaseChoice {
  /** The repository, which decides the default data folder. Without it: the demo. */
  path?: string;
  /** The value of `--data`. */
  data?: string;
  /** Set by `findDatabase` once it has said that the command starts afresh. */
  isAfresh?: boolean;
}

export function dataFolderOf({ path, data }: DatabaseChoice): string {
  return data ? resolve(data) : defaultDataFolder(path ?? packageFile("examples"));
}

/** For a message. A URL may hold a password, so it is not repeated. */
export function databaseName(choice: DatabaseChoice): string {
  return `the database in ${process.env.DATABASE_URL ? "DATABASE_URL" : dataFolderOf(choice)}`;
}

/** The server named in DATABASE_URL, else the embedded one. Only the embedded one comes with a hold. */
export async function reachPostgres(choice: DatabaseChoice): Promise<{ url: string; hold?: Hold }> {
  const url = process.env.DATABASE_URL;
  if (url) return { url: await reachOutsideDatabase(url) };
  const hold = await holdPostgres(dataFolderOf(choice));
  return { url: hold.url, hold };
}

/** Connects, with the schema brought up to date. People's work is first saved in the data folder if that changes it. */
export async function openMigrated(
  url: string,
  dataFolder: string,
  migrations = packageFile("prisma", "migrations"),
): Promise<Db> {
  const db = connect(url);
  await migrate(url, migrations, async () => {
    const file = await (
      await import("../../tracking/backup/rotation")
    ).saveBackup(db, dataFolder, "before-upgrade");
    console.error(`Upgrading the database. What people did is first saved in ${file}`);
  }).catch(async (error: unknown) => {
    await db.$disconnect();
    throw error;
  });
  return db;
}
