import { randomBytes } from "node:crypto";
import pg from "pg";

/** Makes a database on a server, empty or a copy of `template`, for a test or a benchmark, and gives its URL. */
export async function createScratchDatabase(serverUrl: string, template = "template1"): Promise<string> {
  const name = `scratch_${randomBytes(8).toString("hex")}`;
  const client = new pg.Client(serverUrl);
  await client.connect();
  try {
    // Copying the files takes a fifth of the time that the default does, which also logs every page.
    await client.query(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
  } finally {
    await client.end();
  }
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}
