import { readFileSync, statSync } from "node:fs";
import { LIMITS } from "../../base/limits";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import { counted } from "../../base/text/counted";
import { decode } from "../../base/text/decode";
import { printable } from "../../base/text/printable";
import { changesIn, isChangesFile } from "../../model/field/changes-file";
import { handIn, handInSummary } from "../../model/field/hand-in";
import { likelyDataFolder, reportIfEmpty } from "../../server/processes/find-database";
import { databaseName } from "../../server/processes/open-database";
import { withDatabase } from "../../server/processes/with-database";
import { hasDatabase } from "../../store/postgres/data-folder";
import { attentionItems } from "../../store/queries/attention";
import { isUnused } from "../../store/queries/contents";
import { parseBackup } from "../../tracking/backup/format";
import { makeBackup, writeBackup } from "../../tracking/backup/make";
import { restoreBackup } from "../../tracking/backup/restore";
import { answerChange } from "../../tracking/field/receive";
import { reportAttention } from "../terminal/attention";

/** Enough of a file to tell what it is. */
const START_BYTES = 400;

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

async function restoreChanges(text: string, file: string, options: Options): Promise<void> {
  const changes = changesIn(text, file);
  const { result, attention } = await withDatabase({ data: await dataFolder(options) }, async (db) => ({
    result: await handIn(changes, (change) => answerChange(db, change)),
    attention: await attentionItems(db),
  }));
  for (const remark of result.remarks) console.error(printable(`${file}: ${remark}`));
  reportAttention(attention);
  console.log(handInSummary(result));
  if (result.refused > 0) process.exitCode = 1;
}

export async function restore(file: string, options: Options): Promise<void> {
  const bytes = read(file);
  if (isChangesFile(decode(bytes.subarray(0, START_BYTES)).text))
    return restoreChanges(decode(bytes).text, file, options);
  const parsed = parseBackup(bytes, file);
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
