import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../base/package-files";
import { UserError } from "../../base/problems/user-error";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import type { Db } from "../../store/database/client";
import {
  defaultDataFolder,
  defaultDataFolders,
  foldersUpFrom,
  hasDatabase,
} from "../../store/postgres/data-folder";
import { renameIfIdle } from "../../store/postgres/embedded";
import { isUnused } from "../../store/queries/contents";
import { ingestedPath } from "../../store/queries/repository";
import { countWork } from "../../store/queries/work";
import { certainAmong, type EarlierDatabase, earlierDatabases } from "./earlier-databases";
import { type DatabaseChoice, databaseName, dataFolderOf } from "./open-database";

function pointTo(databases: readonly EarlierDatabase[]): void {
  for (const { folder, contents } of databases) {
    const what = contents
      ? `The database of ${contents.path ?? "a restored backup"} holds ${counted(contents.work, "event")}`
      : "Another database could not be opened to see whose it is";
    console.error(printable(`${what}. To use it, give --data ${folder}`));
  }
}

async function takeOver({ folder, claim, contents }: EarlierDatabase, own: string): Promise<string> {
  // A script may well name a borrowed folder, so that one keeps its name.
  const isRenamed = claim === "orphaned" && (await renameIfIdle(folder, own));
  const where = isRenamed ? `${folder} is now ${own}` : `using the database in ${folder}`;
  console.error(printable(`Found the work that was done on ${contents?.path}: ${where}`));
  return isRenamed ? own : folder;
}

/** Where a repository has no database yet, finds the one that it had under another path, or names those that it may have had. */
export async function findDatabase(asked: DatabaseChoice): Promise<DatabaseChoice> {
  const { path } = asked;
  if (!path || asked.data || process.env.DATABASE_URL) return asked;
  const own = dataFolderOf(asked);
  if (hasDatabase(own)) return asked;
  const earlier = await earlierDatabases(path, own);
  if (earlier.length === 0) return asked;
  const certain = certainAmong(earlier);
  const data = certain ? await takeOver(certain, own) : own;
  if (!certain) console.error(`Starting afresh, with a new database in ${own}`);
  pointTo(earlier.filter((each) => each !== certain));
  return { path, data, isAfresh: !certain };
}

/** For commands that hand work on. Their finding none must not pass for there being none anywhere. */
export async function reportIfEmpty(db: Db, choice: DatabaseChoice): Promise<void> {
  if (choice.isAfresh || (await countWork(db)) > 0) return;
  if (await isUnused(db)) {
    console.error(
      `Starting afresh: ${databaseName(choice)} is new, and holds no ticks. If they are elsewhere, give that folder as --data.`,
    );
    return;
  }
  const own = dataFolderOf(choice);
  const path = choice.path ?? (await ingestedPath(db));
  if (!path || process.env.DATABASE_URL || !defaultDataFolders().includes(own)) return;
  const worked = (await earlierDatabases(path, own)).filter(({ contents }) => contents?.work);
  if (worked.length > 0) console.error(`This folder started afresh: ${databaseName(choice)} holds no ticks.`);
  pointTo(worked);
}

/** For a command that names no repository: that of the folder it runs in or one above, else the only one there is. */
export async function likelyDataFolder(workingFolder: string): Promise<string> {
  const upwards = foldersUpFrom(workingFolder);
  const own = upwards.map(defaultDataFolder).find(hasDatabase);
  if (own) return own;
  const demo = defaultDataFolder(packageFile("examples"));
  const all = defaultDataFolders();
  const [only, other] = all.length > 1 ? all.filter((folder) => folder !== demo) : all;
  if (!only)
    throw new UserError(
      "there is no database yet: run qmtrack serve or qmtrack ingest first, or give --data",
    );
  if (!other) return only;
  const repository = upwards.find((folder) => existsSync(join(folder, ".git"))) ?? workingFolder;
  const certain = certainAmong(await earlierDatabases(repository));
  if (certain) return certain.folder;
  throw new UserError(`there are several databases; choose one with --data:\n${all.join("\n")}`);
}
