import { readFileSync } from "node:fs";
import pg from "pg";
import { openMigrated } from "../../../lib/server/processes/open-database";
import { afterFile } from "../../support/cleanup";
import { emptyDatabase } from "../../support/database";
import { tempFolder } from "../../support/repository";

/** Loads the database that a release wrote, and opens it as this one would. */
export async function openDump(file: string) {
  const url = await emptyDatabase();
  const client = new pg.Client(url);
  await client.connect();
  await client.query(readFileSync(file, "utf8")).finally(() => client.end());
  const db = await openMigrated(url, tempFolder());
  afterFile(() => db.$disconnect());
  return db;
}
