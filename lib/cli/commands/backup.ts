import { readFileSync, statSync } from "node:fs";
import { LIMITS } from "../../base/limits";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import { likelyDataFolder, reportIfEmpty } from "../../server/processes/find-database";
import { databaseName } from "../../server/processes/open-database";
import { withDatabase } from "../../server/processes/with-database";
import { hasDatabase } from "../../store/postgres/data-folder";
import { attentionItems } from "../../store/queries/attention";
import { isUnused } from "../../store/queries/contents";
import { parseBackup } from "../../tracking/backup/format";
import { makeBackup, writeBackup } from "../../tracking/backup/make";
import { restoreBackup } from "../../tracking/backup/restore";
import { reportAttention } from "../terminal/attention";

interface Options {
  data?: string;
}

/** These commands name no repository, so without `--data` they say which database they took. */
async function dataFolder({ data }: Options): Promise<string | undefined> {
  if (data || process.env.DATABASE_URL) return data;
  const folder = await likelyDataFolder(process.cwd());
  console.error(`Using the database in ${folder}`);
  return folder;
}

export async function backup(file: string, options: Options): Promise<void> {
  const data = await dataFolder(options);
  // A mistyped folder must not give an empty backup in the place of a good one.
  if (data && !process.env.DATABASE_URL && !hasDatabase(data))
    throw new UserError(`there is no database in ${data}`);
  const made = await withDatabase({ data }, async (db, choice) => {
    if (await isUnused(db))
      throw new UserError(`there is nothing to back up: ${databaseName(choice)} has never been used`);
    await reportIfEmpty(db, choice);
    return makeBackup(db);
  });
  await writeBackup(made, file);
  const remarks =
    made.remarks.length > 0 ? ` and ${counted(made.remarks.length, "decision")} on possible leads` : "";
  console.log(`Saved the history of ${counted(made.qms.length, "QM")}${remarks} in ${file}`);
}

function read(file: string): Buffer {
  try {
    if (statSync(file).size > LIMITS.backupBytes)
      throw new Error(`it is larger than ${LIMITS.backupBytes / 2 ** 20} MB`);
    return readFileSync(file);
  } catch (error) {
    throw new UserError(`cannot read ${file}: ${causeOf(error)}`);
  }
}

export async function restore(file: string, options: Options): Promise<void> {
  const parsed = parseBackup(read(file), file);
  const { added, already, missing, attention } = await withDatabase(
    { data: await dataFolder(options) },
    async (db) => ({
      ...(await restoreBackup(db, parsed)),
      attention: await attentionItems(db),
    }),
  );
  for (const { file, name, description } of missing)
    console.error(
      printable(
        `${file}: ${name} ("${description}") is not in these files; it is kept as removed until it is`,
      ),
    );
  reportAttention(attention);
  console.log(`Restored ${counted(added, "event")}; ${already} here already.`);
}
