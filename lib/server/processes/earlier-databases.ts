import { existsSync } from "node:fs";
import { join } from "node:path";
import { readRepository } from "../../analysis/repository/read";
import type { Reading } from "../../analysis/repository/reading";
import { UserError } from "../../base/problems/user-error";
import { connect } from "../../store/database/client";
import { defaultDataFolder, defaultDataFolders } from "../../store/postgres/data-folder";
import { holdPostgres } from "../../store/postgres/embedded";
import { type Contents, contentsOf } from "../../store/queries/contents";
import { SAME_REPOSITORY, shareInCommon } from "../../tracking/ingest/same-repository";

/** A default data folder that may hold work on a repository. */
export interface EarlierDatabase {
  folder: string;
  /** Left out where the database would not open. */
  contents?: Contents;
  /**
   * `orphaned`: it is this repository's, and the folder that it was filled from is gone.
   * `borrowed`: it was named after another path, and last filled from this very folder.
   * `uncertain`: it may be another clone's, or another repository's.
   */
  claim: "orphaned" | "borrowed" | "uncertain";
}

/** Changes nothing, not even the schema: an older release may still be using the database. */
async function lookInto(folder: string): Promise<Contents> {
  const hold = await holdPostgres(folder);
  const db = connect(hold.url);
  try {
    return await contentsOf(db);
  } finally {
    await db.$disconnect();
    await hold.release();
  }
}

/** A repository has a data folder of its own for each top-level file that is given as its path. */
function isNamedAfter(folder: string, { root, files }: Reading): boolean {
  const paths = [root, ...files.map((file) => join(root, file))];
  return paths.some((path) => existsSync(path) && defaultDataFolder(path) === folder);
}

function claimOf(folder: string, contents: Contents, reading: Reading): EarlierDatabase["claim"] {
  const isSameRepository = shareInCommon(contents, reading) > SAME_REPOSITORY;
  if (!isSameRepository || contents.path === null) return "uncertain";
  if (!existsSync(contents.path)) return "orphaned";
  return contents.path === reading.root && !isNamedAfter(folder, reading) ? "borrowed" : "uncertain";
}

async function readIfAble(path: string): Promise<Reading | undefined> {
  try {
    return await readRepository(path, { confined: true });
  } catch (error) {
    // It is for the command's own ingest to say what is wrong.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The default data folders, `own` aside, that have anything in common with a repository. Those with work in them hide the others. */
export async function earlierDatabases(path: string, own?: string): Promise<EarlierDatabase[]> {
  const folders = defaultDataFolders().filter((folder) => folder !== own);
  const reading = folders.length > 0 ? await readIfAble(path) : undefined;
  const related: EarlierDatabase[] = [];
  const unopened: EarlierDatabase[] = [];
  for (const folder of folders) {
    const contents = await lookInto(folder).catch(() => undefined);
    if (!contents) unopened.push({ folder, claim: "uncertain" });
    else if (!reading) related.push({ folder, contents, claim: "uncertain" });
    else if (shareInCommon(contents, reading) > 0)
      related.push({ folder, contents, claim: claimOf(folder, contents, reading) });
  }
  const worked = related.filter(({ contents }) => contents?.work);
  return [...(worked.length > 0 ? worked : related), ...unopened];
}

/** The one that is the repository's beyond doubt, if there is just one. */
export function certainAmong(databases: readonly EarlierDatabase[]): EarlierDatabase | undefined {
  const [first, second] = databases.filter(({ claim }) => claim !== "uncertain");
  return second ? undefined : first;
}
