import { expect, test } from "vitest";
import { freshDatabase } from "../support/database";

test("the server is PostgreSQL 17 in UTF8, durable, and on loopback alone", async () => {
  const { db } = await freshDatabase();
  const rows = await db.$queryRaw<{ name: string; setting: string }[]>`SELECT name, setting FROM pg_settings`;
  expect(Object.fromEntries(rows.map(({ name, setting }) => [name, setting]))).toMatchObject({
    server_version: expect.stringMatching(/^17\./),
    server_encoding: "UTF8",
    fsync: "on",
    synchronous_commit: "on",
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
  });
});
