// What users of the first release have stored. These fixtures are never made again: every later release must open them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { allQms, findQm } from "../../../lib/store/queries/qms";
import { totalOf } from "../../../lib/store/queries/tally";
import { matcher } from "../../../lib/model/filters/conditions";
import { parseFilter } from "../../../lib/model/filters/filter";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { freshDatabase } from "../../support/database";
import { openDump } from "./open-dump";

const FOLDER = "tests/fixtures/format-1";
const WORK = [
  ["", "completed", "ready", "tick Ash"],
  ["Slot behind the snow plug", "completed", "ready", "tick Ash"],
  ["blind alcove", "open", "ready", "reopen Wren"],
  ["ice squeeze", "open", null, "note Zoë: größer als gedacht"],
  ["inlet, since withdrawn from the file", "removed", null, "note Wren: worth a look"],
  ["pitch in the floor", "completed", "ready", "tick Wren: goes", "note Ash: rope left in"],
  ["rift goes on", "open", null, "dismiss Wren"],
  ["sandy dig", "completed", "needs-station", "tick Ash"],
  ["tube on the left", "open", "ready", "add Zoë"],
  ["wet aven", "open", null],
  ["window above the pool", "open", null, "tick Wren", "undo Wren"],
];

async function details(db) {
  const qms = await allQms(db, { filter: parseFilter({ status: "all" }), sort: [] });
  return (await Promise.all(qms.map(({ id }) => findQm(db, id)))).sort((a, b) =>
    a.description < b.description ? -1 : 1,
  );
}

function work({ description, status, pending, events }) {
  const byPeople = events.filter(({ source }) => source === "app");
  return [
    description,
    status,
    pending,
    ...byPeople.map(({ type, by, note }) => `${type} ${by}${note ? `: ${note}` : ""}`),
  ];
}

test("a database of format 1 opens whole, and keeps its ids through an ingest", async () => {
  const db = await openDump(`${FOLDER}/database.sql`);
  const opened = await details(db);
  expect(opened.map(work)).toEqual(WORK);

  // No kind has this bit, so it shows any QM, also a removed one, whose kinds the ingest does not work out.
  await db.qm.updateMany({ data: { kindBits: 1 << 30 } });
  await ingestOnce(db, `${FOLDER}/repository`);
  expect(await db.qm.count({ where: { kindBits: 1 << 30 } })).toBe(0);
  const ingested = await details(db);
  expect(ingested.map(work)).toEqual(WORK);
  expect(ingested.map(({ id }) => id)).toEqual(opened.map(({ id }) => id));

  const filter = parseFilter({ status: "all", kind: "water,climb,tight" });
  const ofKinds = ingested.filter(matcher(filter)).map(({ id }) => id);
  expect(ofKinds.length).toBeGreaterThan(1);
  expect((await allQms(db, { filter, sort: [] })).map(({ id }) => id).sort()).toEqual(ofKinds.sort());
  expect(await totalOf(db, filter)).toBe(ofKinds.length);
});

test("a backup of format 1 restores whole", async () => {
  const { db } = await freshDatabase();
  await ingestOnce(db, `${FOLDER}/repository`);
  await restoreBackup(db, parseBackup(readFileSync(`${FOLDER}/backup.json`), "backup.json"));
  const restored = await details(db);
  expect(restored.map(work)).toEqual(WORK);
  expect(restored.filter(({ suggestion }) => suggestion)).toEqual([]);
});
