// What users of the second release have stored. These fixtures are never made again: every later release must open them.
import { expect, test } from "vitest";
import { parseFilter } from "../../../lib/model/filters/filter";
import { photosOf } from "../../../lib/store/queries/photos";
import { allQms, findQm } from "../../../lib/store/queries/qms";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { runCli } from "../../support/cli";
import { freshDatabase } from "../../support/database";
import { openDump } from "./open-dump";

const FOLDER = "tests/fixtures/format-2";
const WORK = [
  " ice squeeze, open, note by Zoë (größer als gedacht)",
  "A pitch in the floor, completed, tick by Wren (goes)",
  "A rift goes on, open, planned by Blue team, dismiss by Wren, plan by Wren",
  "A undescended pitch with a draught, open, ready, add by Wren",
  "B inlet, removed, stranded, tick by Wren",
  "B low wet crawl, open, edit by Wren",
  "B wet aven, open, a photo, planned by Blue team, photo by Ash, photo by Ash, undo by Ash, plan by Wren",
  "B window above the pool, completed, disputed, disagreement, tick by Wren, tick by Ash",
  "C blind alcove, open, ready, reopen by Wren",
  "C sandy dig, open, ready, edit by Ash",
  "C slot behind the flake, completed, ready, tick by Ash",
  "C tube on the left, open, ready, add by Zoë",
  "a remark: accept by Wren",
  "a remark: dismiss by Wren",
];

/** How each lead stands, and what people did to it. */
async function workIn(db) {
  const qms = await allQms(db, { filter: parseFilter({ status: "all" }), sort: [] });
  const lines = [];
  for (const { id } of qms) {
    const { grade, description, status, pending, attention, planned, events } = await findQm(db, id);
    const deeds = events
      .filter(({ source }) => source === "app")
      .map(({ type, by, note }) => `${type} by ${by}${note ? ` (${note})` : ""}`);
    const photos = (await photosOf(db, id)).map(() => "a photo");
    const trips = (planned ?? []).map(({ team }) => `planned by ${team}`);
    lines.push(
      [`${grade} ${description}`, status, pending, attention, ...photos, ...trips, ...deeds]
        .filter(Boolean)
        .join(", "),
    );
  }
  const decisions = await db.remarkDecision.findMany();
  return [...lines, ...decisions.map(({ type, by }) => `a remark: ${type} by ${by}`)].sort();
}

test("a database of format 2 opens whole, and keeps its ids through an ingest", async () => {
  const db = await openDump(`${FOLDER}/database.sql`);
  expect(await workIn(db)).toEqual(WORK);
  expect(await ingestOnce(db, `${FOLDER}/repository`)).toMatchObject({ added: 0, removed: 0 });
  expect(await workIn(db)).toEqual(WORK);
});

test("a backup of format 2 restores whole, with its photo", async () => {
  const { db, url } = await freshDatabase();
  await ingestOnce(db, `${FOLDER}/repository`);
  const { status, stderr } = await runCli(["restore", `${FOLDER}/backup.zip`], {
    env: { DATABASE_URL: url },
  });
  expect(status, stderr).toBe(0);
  expect(await workIn(db)).toEqual(WORK);
});
