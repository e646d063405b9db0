import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../base/limits";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import { withDatabase } from "../../server/processes/with-database";
import { likelyDataFolder } from "../../store/postgres/data-folder";
import { attentionItems } from "../../store/queries/attention";
import { parseBackup } from "../../tracking/backup/format";
import { makeBackup, writeBackup } from "../../tracking/backup/make";
import { restoreBackup } from "../../tracking/backup/restore";
import { reportAttention } from "../terminal/attention";

interface Options {
  data?: string;
}

/** These commands name no repository, so without `--data` they say which database they took. */
function dataFolder({ data }: Options): string | undefined {
  if (data || process.env.DATABASE_URL) return data;
  const folder = likelyDataFolder(process.cwd());
  console.error(`Using the database in ${folder}`);
  return folder;
}

export async function backup(file: string, options: Options): Promise<void> {
  const data = dataFolder(options);
  // A mistyped folder must not give an empty backup in the place of a good one.
  if (data && !process.env.DATABASE_URL && !existsSync(join(data, "postgres")))
    throw new UserError(`there is no database in ${data}`);
  const made = await withDatabase({ data }, makeBackup);
  await writeBackup(made, file);
  console.log(`Saved the history of ${counted(made.qms.length, "QM")} in ${file}`);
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
    { data: dataFolder(options) },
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
