import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { english } from "../../base/languages/catalogues";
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
import type { Db } from "../../store/database/client";
import { hasDatabase } from "../../store/postgres/data-folder";
import { attentionItems } from "../../store/queries/attention";
import { isUnused } from "../../store/queries/contents";
import { type Backup, parseBackup } from "../../tracking/backup/format";
import { makeBackup, writeBackup } from "../../tracking/backup/make";
import { picturesBeside, picturesNamedBy, restorePictures } from "../../tracking/backup/pictures";
import { restoreBackup } from "../../tracking/backup/restore";
import { isZip, type OpenedBackup, withZip, writeZip } from "../../tracking/backup/zip";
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

/** Writes the form that the file's name asks for, and gives what is to be said of its photos. */
async function write(db: Db, made: Backup, file: string): Promise<string[]> {
  const named = picturesNamedBy(made).length;
  if (!/\.zip$/i.test(file)) {
    await writeBackup(made, file);
    return named > 0
      ? [`It leaves out ${counted(named, "photo")}: a file whose name ends in .zip holds photos too.`]
      : [];
  }
  const held = await writeZip(db, made, file);
  const lacking = held < named ? `, and leaves out ${named - held} that this database lacks` : "";
  return [`It holds ${counted(held, "photo")}${lacking}.`];
}

export async function backup(file: string, options: Options): Promise<void> {
  const data = await dataFolder(options);
  // A mistyped folder must not give an empty backup in the place of a good one.
  if (data && !process.env.DATABASE_URL && !hasDatabase(data))
    throw new UserError(`there is no database in ${data}`);
  const { made, ofPhotos } = await withDatabase({ data }, async (db, choice) => {
    if (await isUnused(db))
      throw new UserError(`there is nothing to back up: ${databaseName(choice)} has never been used`);
    await reportIfEmpty(db, choice);
    const made = await makeBackup(db);
    return { made, ofPhotos: await write(db, made, file) };
  });
  const remarks =
    made.remarks.length > 0 ? ` and ${counted(made.remarks.length, "decision")} on possible leads` : "";
  console.log(`Saved the history of ${counted(made.qms.length, "QM")}${remarks} in ${file}`);
  for (const line of ofPhotos) console.log(line);
}

function startOf(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const start = Buffer.alloc(START_BYTES);
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}

/** A zip may be too large for memory, and is read piece by piece. */
function read(file: string): Buffer | "zip" {
  try {
    const stats = statSync(file);
    // A pipe can be read only once.
    if (stats.isFile() && isZip(startOf(file))) return "zip";
    if (stats.size > LIMITS.backupBytes)
      throw new Error(`it is larger than ${LIMITS.backupBytes / 2 ** 20} MB`);
    return readFileSync(file);
  } catch (error) {
    throw new UserError(`cannot read ${file}: ${causeOf(error)}`);
  }
}

async function restoreChanges(text: string, file: string, options: Options): Promise<void> {
  const changes = changesIn(text, file, english());
  const { result, attention } = await withDatabase({ data: await dataFolder(options) }, async (db) => ({
    result: await handIn(changes, (change) => answerChange(db, change), english()),
    attention: await attentionItems(db),
  }));
  for (const remark of result.remarks) console.error(printable(`${file}: ${remark}`));
  reportAttention(attention);
  console.log(handInSummary(result, english()));
  if (result.refused > 0) process.exitCode = 1;
}

async function merge({ backup, pictures }: OpenedBackup, options: Options): Promise<void> {
  const { added, already, missing, photos, attention } = await withDatabase(
    { data: await dataFolder(options) },
    async (db) => ({
      ...(await restoreBackup(db, backup)),
      photos: await restorePictures(db, backup, pictures),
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
  if (photos.lacking > 0)
    console.error(
      `This backup lacks ${counted(photos.lacking, "photo")} that its history names. Restoring a .zip backup later fills the gap.`,
    );
  const andPhotos = photos.added > 0 ? ` and ${counted(photos.added, "photo")}` : "";
  console.log(`Restored ${counted(added, "event")}${andPhotos}; ${already} here already.`);
}

export async function restore(file: string, options: Options): Promise<void> {
  const bytes = read(file);
  if (bytes === "zip") return withZip(file, (opened) => merge(opened, options));
  if (isChangesFile(decode(bytes.subarray(0, START_BYTES)).text))
    return restoreChanges(decode(bytes).text, file, options);
  return merge({ backup: parseBackup(bytes, file), pictures: picturesBeside(file) }, options);
}
