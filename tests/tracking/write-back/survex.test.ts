import { chmodSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { planWriteBack } from "../../../lib/tracking/write-back/plan";
import { survey } from "../../support/expedition";
import { writingCamp } from "./camp";

const FILE = "caves-9/1/große rift.svx";
const top = (...more) =>
  ["*begin 1", '*include "große rift"', "*include below", ...more, "*end 1", ""].join("\n");
const start = (lines, files = {}) =>
  writingCamp({
    "caves-9/1/1.svx": top(),
    [FILE]: survey("rift", lines),
    "caves-9/1/below.svx": survey("below", []),
    ...files,
  });
const PUSHED = { resolutionStation: "1.below.2" };
const DEAD = { outcome: "dead-end" };
const DEAD_RECORD = "; Ticked 2032-08-01 by Wren: dead end";

test.each([
  [
    "pushed",
    [";QM1\tA\trift.3\t-\tpitch"],
    { ...PUSHED, note: "goes" },
    [";QM1\tA\trift.3\tbelow.2\tpitch", "; Ticked 2032-08-01 by Wren: pushed; goes"],
  ],
  ["a dead end", ["  ; qm1 a rift.3 – pitch "], DEAD, ["  ; qm1 a rift.3 rift.3 pitch ", DEAD_RECORD]],
  ["a dead end at a bare station", [";QM1 A 3 - pitch"], DEAD, [";QM1 A 3 rift.3 pitch", DEAD_RECORD]],
  [
    "with no resolution field",
    [";QM1 A rift.3 a pitch"],
    DEAD,
    [";QM1 A rift.3 rift.3 a pitch", DEAD_RECORD],
  ],
  [
    "with the dash against the text",
    [";QM1 A rift.3 -pitch"],
    DEAD,
    [";QM1 A rift.3 rift.3 pitch", DEAD_RECORD],
  ],
  [
    "over an unclear resolution",
    [";[ QM1 A rift.3  8  pitch ]"],
    PUSHED,
    [";[ QM1 A rift.3  below.2  pitch ]", "; Ticked 2032-08-01 by Wren: pushed; (was: 8)"],
  ],
  [
    "with a wrapped description",
    [";QM1 A rift.3 - pitch into the", "; lower series"],
    DEAD,
    [";QM1 A rift.3 rift.3 pitch into the", "; lower series", DEAD_RECORD],
  ],
  [
    "under another comment character",
    ["*set comment %", "%QM1 A rift.3 - pitch"],
    DEAD,
    ["*set comment %", "%QM1 A rift.3 rift.3 pitch", DEAD_RECORD.replace(";", "%")],
  ],
  [
    "reopened",
    [";QM1 A rift.3 below.2 pitch"],
    { type: "reopen" },
    [";QM1 A rift.3 - pitch", "; Reopened 2032-08-01 by Wren: (was: below.2)"],
  ],
  [
    "reopened against a TICK line",
    [";QM1 A rift.3 - pitch", ";QM1 TICK too tight"],
    { type: "reopen" },
    [";QM1 A rift.3 - pitch", "; Reopened 2032-08-01 by Wren", "; Was: QM1 TICK too tight"],
  ],
  [
    "with a note that tries to be more",
    [";QM1 A rift.3 - pitch,"],
    { ...DEAD, by: "QM7 A\r", note: "x\n;QM9 A rift.1 - no\r*end\x1a\u2028y" },
    [
      ";QM1 A rift.3 rift.3 pitch,",
      "; Ticked 2032-08-01 by QM7 A: dead end; x QM9 A rift.1 - no *end\ufffd y",
    ],
  ],
])("a QM %s", async (_name, before, action, after) => {
  const camp = await start(before);
  chmodSync(path.join(camp.root, FILE), 0o640);
  const { qm } = await camp.act("QM1", action);
  expect(qm.pending).toBe("ready");
  await camp.apply();
  expect(camp.read(FILE)).toBe(survey("rift", after));
  expect(statSync(path.join(camp.root, FILE)).mode & 0o777).toBe(0o640);
  const { id, status, outcome, resolutionStation, description } = qm;
  expect(await camp.list()).toMatchObject([
    { id, status, outcome, resolutionStation, description, pending: null },
  ]);
});

test("a station is written with as many levels as it takes to find it", async () => {
  const camp = await start([";QM1 A rift.3 - pitch"], {
    "caves-9/1/1.svx": top("*begin far", survey("below", []), "*end far"),
  });
  await camp.act("QM1", { resolutionStation: "far.below.2" });
  await camp.apply();
  expect(camp.read(FILE)).toContain(";QM1 A rift.3 far.below.2 pitch");
});

describe("what cannot be written is reported, and stays pending", () => {
  test("pushed with no station, until it gets one", async () => {
    const camp = await start([";QM1 A rift.3 - pitch"]);
    expect((await camp.act("QM1", {})).qm.pending).toBe("needs-station");
    expect(await camp.apply()).toMatchObject({
      edits: [],
      skipped: [{ reason: expect.stringContaining("station") }],
    });
    await camp.act("QM1", PUSHED);
    expect((await camp.apply()).written).toHaveLength(1);
  });

  test("a line that was edited, until it is ticked again; one that only moved is written", async () => {
    const camp = await start([";QM1 A rift.3 - pitch", ";QM2 A rift.4 - crawl"]);
    await camp.act("QM1", DEAD);
    await camp.act("QM2", DEAD);
    await camp.save(FILE, survey("rift", ["", ";QM1 A rift.3 - pitch, wet", ";QM2 A rift.4 - crawl"]));
    expect(await camp.apply()).toMatchObject({
      written: [(await camp.named("QM2")).id],
      skipped: [{ lead: { name: "QM1" } }],
    });
    expect(await camp.named("QM1")).toMatchObject({ status: "completed", pending: "line-changed" });
    expect((await camp.act("QM1", DEAD)).qm.pending).toBe("ready");
  });

  test("a file saved since the last ingest", async () => {
    const camp = await start([";QM1 A rift.3 - pitch"]);
    await camp.act("QM1", DEAD);
    writeFileSync(path.join(camp.root, FILE), survey("rift", [";QM1 A rift.7 - another lead"]));
    expect(await planWriteBack(camp.db)).toMatchObject({
      edits: [],
      skipped: [{ reason: expect.stringContaining("changed") }],
    });
  });
});

test("a tick that was undone or reopened leaves nothing to write", async () => {
  const camp = await start([";QM1 A rift.3 - pitch", ";QM2 A rift.4 - crawl"]);
  await camp.act("QM1", { type: "undo", undoes: (await camp.act("QM1", DEAD)).event.id });
  await camp.act("QM2", DEAD);
  await camp.act("QM2", { type: "reopen" });
  expect(await camp.apply()).toMatchObject({ edits: [], skipped: [] });
});

describe("a lead added in the app", () => {
  const LEAD = { survey: "rift", nearestStation: "5", description: "window\n*end rift" };

  test("takes the next number, and is the same QM once written", async () => {
    const camp = await start([";QM1 A rift.3 - pitch", "; prose"]);
    const added = await camp.add(LEAD);
    expect(added).toMatchObject({ name: "QM2", nearestStation: "1.rift.5", pending: "ready" });
    expect((await camp.add(LEAD)).id).toBe(added.id);
    await camp.add({ ...LEAD, survey: "below", nearestStation: "below.9", description: "sump" });
    await camp.act("QM2", DEAD);
    await camp.ingest();
    await camp.apply();
    const read = (file) => camp.read(file).replace(/Added [\d-]{10}/, "Added DAY");
    expect(read(FILE)).toBe(
      survey("rift", [
        ";QM1 A rift.3 - pitch",
        ";QM2    B    rift.5    rift.5    window *end rift",
        "; Added DAY by Wren",
        DEAD_RECORD,
        "; prose",
      ]),
    );
    expect(read("caves-9/1/below.svx")).toBe(
      survey("below", [";QM1    B    below.9    -    sump", "; Added DAY by Wren"]),
    );
    expect(await camp.list()).toHaveLength(3);
    expect(await camp.detail(added.id)).toMatchObject({ status: "completed", line: 12, pending: null });
  });

  test("follows its survey through a rename, and gives way to a number that the file takes", async () => {
    const camp = await start([]);
    const { id } = await camp.add(LEAD);
    await camp.save(FILE, survey("slot", [";QM1 A slot.5 - crawl at floor level"]));
    expect(await camp.detail(id)).toMatchObject({
      name: "QM2",
      survey: "1.slot",
      status: "open",
      pending: "ready",
    });
    await camp.apply();
    expect(await camp.list()).toMatchObject([{ name: "QM1" }, { id, name: "QM2", pending: null }]);
  });

  test("can be taken back, and is refused at a station that the survey lacks", async () => {
    const camp = await start([]);
    const { id } = await camp.add(LEAD);
    await camp.post(id, { type: "undo", undoes: (await camp.detail(id)).events[0].id });
    expect(await camp.apply()).toMatchObject({ edits: [] });
    expect(await camp.list()).toMatchObject([{ status: "removed" }]);
    await expect(camp.add({ ...LEAD, nearestStation: "55" })).rejects.toThrow(/not in this survey/);
  });
});

test("a dead end is written in a file with no *begin", async () => {
  const camp = await writingCamp({ "pot.svx": "1 2 5 0 0\n;QM1 A 2 - pitch\n" });
  await camp.act("QM1", DEAD);
  await camp.apply();
  expect(camp.read("pot.svx")).toBe(`1 2 5 0 0\n;QM1 A 2 2 pitch\n${DEAD_RECORD}\n`);
  expect(await camp.list()).toMatchObject([{ outcome: "dead-end", pending: null }]);
});
