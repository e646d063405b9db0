import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outdated } from "../../../lib/tracking/backup/rotation";
import { openMigrated } from "../../../lib/server/processes/open-database";
import { runCli } from "../../support/cli";
import { emptyDatabase } from "../../support/database";
import { expedition, survey } from "../../support/expedition";
import { makeRepository, tempFolder } from "../../support/repository";
import { startServer } from "../../support/server";

const FILES = { "caves-9/1/rift.svx": survey("rift", [";QM1 A rift.3 - pitch in the floor"]) };

async function ticked() {
  const camp = await expedition(FILES);
  await camp.post((await camp.named("QM1")).id, { type: "tick", note: "first" });
  return camp;
}

const notesIn = (data) =>
  readdirSync(join(data, "backups"))
    .sort()
    .map((name) =>
      JSON.parse(readFileSync(join(data, "backups", name), "utf8"))
        .qms[0].events.map(({ note }) => note)
        .join(),
    );

test("rotation keeps the newest, the last of each day, and files that are not its own", () => {
  const name = (day, hour) => `qmtrack-2031-07-0${day}T${String(hour).padStart(2, "0")}-00-00-000Z.json`;
  const hours = (day, count) => Array.from({ length: count }, (_, hour) => name(day, hour));
  const names = [
    ...hours(1, 2),
    ...hours(2, 21),
    "before-upgrade-2030-01-01T00-00-00-000Z.json",
    "mine.json",
  ];
  expect(outdated(names)).toEqual([name(2, 0), name(1, 0)]);
});

test("serve backs up when it starts and when it stops, and the commands work beside it", async () => {
  const camp = await ticked();
  const env = { DATABASE_URL: camp.url };
  const server = await startServer({ path: camp.root, env });
  await expect
    .poll(() => existsSync(join(server.data, "backups")) && notesIn(server.data))
    .toEqual(["first"]);
  await camp.post((await camp.named("QM1")).id, { type: "note", note: "second" });
  const file = join(tempFolder(), "work.json");
  expect(await runCli(["backup", file], { env })).toMatchObject({ status: 0 });
  await server.stop();
  expect(notesIn(server.data)).toEqual(["first", "first,second"]);
  expect(await runCli(["restore", file], { env: { DATABASE_URL: await emptyDatabase() } })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Restored 2 events"),
  });
});

test("a migration is preceded by a backup, and does not run without one", async () => {
  const camp = await ticked();
  const [data, migrations] = [tempFolder(), tempFolder()];
  cpSync("prisma/migrations", migrations, { recursive: true });
  writeFileSync(join(migrations, "900.do.later.sql"), 'ALTER TABLE "Event" RENAME "note" TO "words"');
  await expect(openMigrated(camp.url, join(migrations, "900.do.later.sql"), migrations)).rejects.toThrow();
  await (await openMigrated(camp.url, data, migrations)).$disconnect();
  expect(notesIn(data)).toEqual(["first"]);
  expect(await camp.db.$queryRaw`SELECT "words" FROM "Event"`).toEqual([{ words: "first" }]);
});

test("a backup of a folder with no database is refused, and the file is left alone", async () => {
  const folder = makeRepository({ "work.json": "precious" });
  const result = await runCli(["backup", "work.json", "--data", "mistyped"], { cwd: folder });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("no database in mistyped") });
  expect(readFileSync(join(folder, "work.json"), "utf8")).toBe("precious");
});

test("a database follows its repository to another folder, and refuses another repository", async () => {
  const camp = await ticked();
  const env = { DATABASE_URL: camp.url };
  const other = makeRepository({ "caves-9/1/rift.svx": survey("rift", [";QM1 B rift.8 - inlet"]) });
  for (const command of [["ingest"], ["serve", "--port", "0"]]) {
    const result = await runCli([...command, other, "--data", tempFolder()], { env });
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`another repository, ${camp.root}`),
    });
  }
  expect((await runCli(["ingest", makeRepository(FILES)], { env })).status).toBe(0);
  expect(await camp.list()).toMatchObject([{ status: "completed" }]);
});
