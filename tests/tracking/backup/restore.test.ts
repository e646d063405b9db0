import { describe, expect, test } from "vitest";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { freshDatabase } from "../../support/database";
import { expedition, survey } from "../../support/expedition";

const FILE = "caves-9/1/rift.svx";
const PITCH = ";QM1 A rift.3 - pitch in the floor";
const BLIND = ";QM1 A rift.3 rift.3 pitch in the floor";
const CRAWL = ";QM2 C rift.5 - low sandy crawl";
const start = (...lines) => expedition({ [FILE]: survey("rift", lines) });
const act = async (camp, name, body) =>
  camp.post((await camp.named(name)).id, { type: "tick", outcome: "dead-end", ...body });
const add = (camp, description) =>
  addLead(
    camp.db,
    parseLeadRequest({ by: "Wren", survey: "rift", nearestStation: "7", grade: "B", description }),
  );
const carry = async (from, db) =>
  restoreBackup(db, parseBackup(Buffer.from(JSON.stringify(await makeBackup(from.db))), "b.json"));
const states = async (camp) => (await camp.list()).map(({ name, status }) => `${name} ${status}`).sort();

test("a backup names no id, and restores before the first ingest to the same QMs and histories", async () => {
  const camp = await start(PITCH, CRAWL);
  const { event } = await act(camp, "QM1", { note: "zu eng – größer?" });
  await act(camp, "QM1", { type: "undo", undoes: event.id });
  await act(camp, "QM1", { by: "Ash" });
  await add(camp, "window");
  const text = JSON.stringify(await makeBackup(camp.db));
  for (const { id } of await camp.list()) expect(text).not.toContain(id);

  const { db } = await freshDatabase();
  expect(await carry(camp, db)).toEqual({ added: 4, already: 0, missing: [] });
  await ingestOnce(db, camp.root);
  const rows = (from) =>
    from.qm.findMany({
      orderBy: { id: "asc" },
      include: { events: { orderBy: { at: "asc" }, omit: { serial: true } } },
    });
  expect(await rows(db)).toEqual(await rows(camp.db));
});

test("base camp's work merges into the club's, whose files have been edited, and a repeat adds nothing", async () => {
  const camp = await start(PITCH, CRAWL);
  const club = await start(";QM1 C rift.5 - low sandy crawl", ";QM2 A rift.3 - pitch in the floor, 20m");
  await act(camp, "QM1", { note: "from camp" });
  await act(club, "QM2", { type: "note", note: "from home" });
  await add(camp, "window");
  await add(club, "aven");
  expect(await carry(camp, club.db)).toMatchObject({ added: 2, missing: [] });
  expect(await carry(camp, club.db)).toMatchObject({ added: 0, already: 2 });
  expect(await states(club)).toEqual(["QM1 open", "QM2 completed", "QM3 open", "QM4 open"]);
  expect((await club.detail((await club.named("QM2")).id)).events.map(({ note }) => note)).toEqual([
    "from camp",
    "from home",
  ]);
  expect(await carry(club, camp.db)).toMatchObject({ added: 2, already: 2 });
  expect(await camp.list()).toHaveLength(4);
});

test("different leads that got one number at one station stay apart, and a tick stays with its own", async () => {
  const [camp, club] = [await start(";QM1 B rift.7 - inlet"), await start()];
  await act(camp, "QM1", {});
  await add(camp, "chimney");
  for (const description of ["slot", "window"]) await add(club, description);
  await carry(camp, club.db);
  const leads = (await club.list()).map(({ description, status, attention }) =>
    [description, status, attention].join(),
  );
  expect(leads.sort()).toEqual(["chimney,open,", "inlet,removed,stranded", "slot,open,", "window,open,"]);
});

test("a tick on a QM that these files lack waits for it, and does not pass to its twin", async () => {
  const [first, second] = [";QM1 A rift.3 - tube", ";QM2 A rift.3 - tube"];
  const [camp, club] = [await start(first, second), await start(second)];
  await act(camp, "QM1", {});
  expect(await carry(camp, club.db)).toMatchObject({ missing: [{ name: "QM1" }] });
  expect(await states(club)).toEqual(["QM1 removed", "QM2 open"]);
  await club.save(FILE, survey("rift", [first, second]));
  expect(await states(club)).toEqual(["QM1 completed", "QM2 open"]);
});

describe("what each side saw its files do travels too", () => {
  test("a tick that camp has written back counts where the files are not pulled yet", async () => {
    const [camp, club] = [await start(PITCH), await start(PITCH)];
    await act(camp, "QM1", {});
    await camp.save(FILE, survey("rift", [BLIND]));
    await carry(camp, club.db);
    expect(await states(club)).toEqual(["QM1 completed"]);
  });

  test("a tick that the file has since overruled does not come back", async () => {
    const [camp, club] = [await start(PITCH), await start(PITCH)];
    await act(camp, "QM1", {});
    const { event } = await act(camp, "QM1", { date: "2031-08-02" });
    const receipt = `; Ticked ${event.date} by Wren: dead end`;
    for (const line of [BLIND, PITCH]) await camp.save(FILE, survey("rift", [line, receipt]));
    await carry(camp, club.db);
    expect(await states(club)).toEqual(["QM1 open"]);
  });

  test("a reopening outlasts the club's later pull of the tick before it", async () => {
    const [camp, club] = [await start(PITCH), await start(PITCH)];
    await camp.save(FILE, survey("rift", [BLIND]));
    await act(camp, "QM1", { type: "reopen" });
    await club.save(FILE, survey("rift", [BLIND]));
    await carry(camp, club.db);
    expect(await states(club)).toEqual(["QM1 open"]);
  });
});

test("a backup of another repository is refused", async () => {
  const camp = await start(PITCH);
  await act(camp, "QM1", {});
  const other = await expedition({
    "caves-7/2/sump.svx": survey("sump", [";QM1 B sump.1 - inlet"], "2020.01.01"),
  });
  await expect(carry(camp, other.db)).rejects.toThrow(/another repository/);
  expect(await other.list()).toHaveLength(1);
});

test.each([
  ['{"format":"qmtrack-backup","ver', /b\.json: not a whole backup/],
  ["null", /not a qmtrack backup/],
  ['{"format":"qmtrack-backup","version":3}', /newer release/],
  ['{"format":"qmtrack-backup","version":1,"madeAt":"2031-07-20T10:00:00Z","qms":[{}]}', /qms\[0\]\.lead/],
])("%s is refused with its cause", (text, cause) => {
  expect(() => parseBackup(Buffer.from(text), "b.json")).toThrow(cause);
});
