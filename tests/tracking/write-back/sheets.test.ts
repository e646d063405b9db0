import { readFileSync } from "node:fs";
import path from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { workbook } from "../../formats/lists/sheets/support";
import { survey } from "../../support/expedition";
import { writingCamp } from "./camp";

test("a tick and a reopening are written in each sheet's own words", async () => {
  // The heading, the other row's cell, and the lead's cell at first, ticked and reopened.
  const cases = [
    ["Completed", "No", "No", "Yes", "No"],
    ["Fait", "non", "non", "oui", "non"],
    ["Done", "FALSE", "FALSE", "TRUE", "FALSE"],
    ["Done", "x", "", "x", ""],
    ["Done", "", "", "Yes", ""],
    ["Done", "1", "0", "1", "0"],
    ["Status", "todo", "todo", "done", "todo"],
    ["Status", "Closed", "Open", "Closed", "Open"],
    ["Open", "Y", "Y", "N", "Y"],
    ["Date done", "", "", "2032-08-01", ""],
  ];
  const sheets = (stage) =>
    Object.fromEntries(
      cases.map(([heading, other, ...cells], n) => [
        `leads${n}.csv`,
        `Station,${heading},Description\na${n},${cells[stage]},Pit\nb${n},${other},Dig\n`,
      ]),
    );
  const camp = await writingCamp(sheets(0));
  for (const [stage, type] of [
    [1, "tick"],
    [2, "reopen"],
  ]) {
    for (const n of cases.keys()) await camp.act(`a${n}`, { type });
    expect((await camp.apply()).skipped).toEqual([]);
    for (const [file, text] of Object.entries(sheets(stage))) expect(camp.read(file)).toBe(text);
    expect((await camp.list()).filter(({ pending, attention }) => pending || attention)).toEqual([]);
  }
});

test.each(["utf16le", "windows-1252"])(
  "every other byte stays in %s, and a stash undoes nothing",
  async (page) => {
    const sheet = (done) =>
      iconv.encode(
        `sep=;\r\nCavité\r\nOù;Description;Réglé\r\n a1 ;"puits; ""arrosé""\nfroid";"${done}"\r\na2;boyau;non`,
        page,
        { addBOM: true },
      );
    const columns = { station: "Où", done: "Réglé" };
    const camp = await writingCamp({
      "suites.csv": sheet("non"),
      "qmtrack.json": JSON.stringify({ sheets: { "suites.csv": { columns } } }),
    });
    await camp.act("a1", { resolutionStation: "below.2", note: "goes on" });
    await camp.apply();
    expect(readFileSync(path.join(camp.root, "suites.csv"))).toEqual(sheet("oui"));
    const ticked = { status: "completed", resolutionStation: "below.2", attention: null };
    expect(await camp.named("a1")).toMatchObject({ ...ticked, pending: null });
    await camp.save("suites.csv", sheet("non"));
    expect(await camp.named("a1")).toMatchObject({ ...ticked, pending: "ready" });
    await camp.save("suites.csv", sheet("oui"));
    expect(await camp.named("a1")).toMatchObject({ ...ticked, pending: null });

    for (const type of ["reopen", "tick", "reopen"]) {
      await camp.act("a1", { type });
      expect((await camp.apply()).written).toHaveLength(1);
      const status = type === "tick" ? "completed" : "open";
      expect(await camp.named("a1")).toMatchObject({ status, pending: null, attention: null });
    }
  },
);

test("a sheet with no done column gets one, in its own language", async () => {
  const camp = await writingCamp({
    "leads.csv": "Messpunkt;Beschreibung\na1;Schacht\na2;Schluf\na3;Schlot\n",
  });
  await camp.act("a1", {});
  await camp.act("a3", {});
  await camp.apply();
  expect(camp.read("leads.csv")).toBe(
    "Messpunkt;Beschreibung;Erledigt\na1;Schacht;Ja\na2;Schluf\na3;Schlot;Ja\n",
  );
  expect((await camp.list()).map(({ pending }) => pending)).toEqual([null, null, null]);
});

test("a workbook's tick waits to be made by hand", async () => {
  const book = (done) =>
    workbook({
      Leads: [
        ["Station", "Description", "Done"],
        ["a1", "Pit", done],
      ],
    });
  const camp = await writingCamp({ "leads.xlsx": await book(false) });
  await camp.act("a1", {});
  expect(await camp.apply()).toMatchObject({
    edits: [],
    skipped: [{ reason: expect.stringMatching(/workbook/) }],
  });
  expect(await camp.named("a1")).toMatchObject({ status: "completed", pending: "by-hand" });
  await camp.save("leads.xlsx", await book(true));
  expect(await camp.named("a1")).toMatchObject({ status: "completed", pending: null, attention: null });
});

test("a workbook's lead stays itself when its correction is typed in with a capital and a full stop", async () => {
  const book = (row) => workbook({ Leads: [["Station", "Description"], row] });
  const camp = await writingCamp({
    "rift.svx": survey("rift", []),
    "leads.xlsx": await book(["rift.1", "Pit"]),
  });
  const { qm } = await camp.act("1", {
    type: "edit",
    nearestStation: "rift.7",
    description: "needs a drill",
  });
  await camp.save("leads.xlsx", await book(["rift.7", "Needs a drill."]));
  expect(await camp.list()).toMatchObject([{ id: qm.id, status: "open" }]);
});
