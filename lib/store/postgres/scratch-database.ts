import { randomBytes } from "node:crypto";
import pg from "pg";

/** Makes an empty database on a server, for a test or a benchmark, and gives its URL. */
export async function createScratchDatabase(serverUrl: string): Promise<string> {
  const name = `scratch_${randomBytes(8).toString("hex")}`;
  const client = new pg.Client(serverUrl);
  await client.connect();
  try {
    await client.query(`CREATE DATABASE ${name}`);
  } finally {
    await client.end();
  }
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}
