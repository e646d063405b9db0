// Release 1.0.0 wrote these after random rounds of ticks, reopenings, undos, write-backs, edits by hand and checkouts.
// They are never made again.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { expect, test } from "vitest";
import { parseFilter } from "../../../lib/model/filters/filter";
import { openMigrated } from "../../../lib/server/processes/open-database";
import { migrate } from "../../../lib/store/database/migrate";
import { allQms } from "../../../lib/store/queries/qms";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { afterFile } from "../../support/cleanup";
import { emptyDatabase, freshDatabase } from "../../support/database";
import { tempFolder } from "../../support/repository";

const FOLDER = "tests/fixtures/format-1-written-back";
const TABLES = JSON.parse(readFileSync(`${FOLDER}/tables.json`, "utf8"));

const stood = (qms) =>
  qms
    .map(({ description, status, outcome, resolutionStation, pending }) =>
      [description, status, outcome, resolutionStation, pending].join(),
    )
    .sort();
const stands = async (db) => stood(await allQms(db, { filter: parseFilter({ status: "all" }), sort: [] }));

async function databaseOfFormat1() {
  const [url, migrations] = [await emptyDatabase(), tempFolder()];
  copyFileSync("prisma/migrations/001.do.first.sql", join(migrations, "001.do.first.sql"));
  await migrate(url, migrations);
  const client = new pg.Client(url);
  await client.connect();
  for (const [table, rows] of Object.entries(TABLES))
    await client.query(`INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1)`, [
      JSON.stringify(rows),
    ]);
  await client.query(`SELECT setval('"Event_serial_seq"', max("serial")) FROM "Event"`);
  await client.end();
  return url;
}

test("every QM of the database stands as it did, and no event is added", async () => {
  const db = await openMigrated(await databaseOfFormat1(), tempFolder());
  afterFile(() => db.$disconnect());
  for (let ingests = 0; ingests < 2; ingests++) {
    await ingestOnce(db, `${FOLDER}/repository`);
    expect(await stands(db)).toEqual(stood(TABLES.Qm));
  }
  expect(await db.event.count()).toBe(TABLES.Event.length);
});

test.each(["before", "after"])(
  "every QM of the backup stands as it did, restored %s the first ingest",
  async (when) => {
    const { db } = await freshDatabase();
    if (when === "after") await ingestOnce(db, `${FOLDER}/repository`);
    await restoreBackup(db, parseBackup(readFileSync(`${FOLDER}/backup.json`), "backup.json"));
    await ingestOnce(db, `${FOLDER}/repository`);
    expect(await stands(db)).toEqual(stood(TABLES.Qm));
  },
);
