import { rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { POT, workbook } from "../../formats/lists/sheets/support";
import { expedition } from "../../support/expedition";

const HEADER = "Station,Description,Grade,Size";
const sheet = (rows, header = HEADER) => [header, ...rows, ""].join("\n");

/** After each save, gives for each row the index that its lead had at first, or -1 for a new lead. */
async function following(rows, header) {
  const camp = await expedition({ ...POT, "leads.csv": sheet(rows, header) });
  const ids = async () =>
    (await camp.list())
      .filter(({ status }) => status !== "removed")
      .sort((a, b) => a.line - b.line)
      .map(({ id }) => id);
  const first = await ids();
  const save = async (file, content) => {
    await camp.save(file, content);
    return (await ids()).map((id) => first.indexOf(id));
  };
  return { camp, first, save, saveRows: (next) => save("leads.csv", sheet(next, header)) };
}

test("a lead keeps its id through sorting, new rows, edits, renaming and another format", async () => {
  const rows = [
    "rift.4,Pit,A,big",
    "rift.4,Pit,A,small",
    "rift.4,Windy crawl,B,",
    "1.4,Pit,A,big",
    "rft.6,Aven,C,",
  ];
  const { camp, save, saveRows } = await following(rows);
  expect(await saveRows(rows.toReversed())).toEqual([4, 3, 2, 1, 0]);
  expect(await saveRows(["rift.4,Pit,A,tiny", ...rows])).toEqual([-1, 0, 1, 2, 3, 4]);
  const edited = [
    "rift.4,Pit,A,small",
    "rift.4,Pit,C,big",
    "rift.5,Windy crawl,B,",
    "1.4,Deep pit,A,big",
    "rift.6,Aven,C,",
  ];
  await saveRows(rows);
  expect(await saveRows(edited)).toEqual([1, 0, 2, 3, 4]);
  expect(await save("pot/pot.svx", POT["pot/pot.svx"].replace(/(begin|end) pot/g, "$1 hole"))).toEqual([
    1, 0, 2, 3, 4,
  ]);
  rmSync(path.join(camp.root, "leads.csv"));
  const cells = [HEADER, ...edited].map((row) => row.split(","));
  expect(await save("club/QM list.xlsx", await workbook({ Leads: cells }))).toEqual([1, 0, 2, 3, 4]);
});

test("numbers that only count the rows move no tick", async () => {
  const numbered = (rows) => rows.map((row, index) => `${index + 1},${row}`);
  const rows = ["rift.4,Pit,A,big", "rift.4,Pit,A,small", "rift.5,Crawl,B,"];
  const { saveRows } = await following(numbered(rows), `No,${HEADER}`);
  expect(await saveRows(numbered([rows[1], rows[0], rows[2]]))).toEqual([1, 0, 2]);
  expect(await saveRows(numbered(["rift.4,Aven,C,", ...rows]))).toEqual([-1, 0, 1, 2]);
  expect(
    await saveRows(numbered(["rift.4,Aven,C,", rows[0], rows[1], "rift.5,Flat-out bedding,B,"])),
  ).toEqual([-1, 0, 1, 2]);
});

test("a ticked row that gives way to another lead does not pass its tick on", async () => {
  const { camp, first, saveRows } = await following(["rift.4,Pit,A,", "rift.6,Crawl,B,"]);
  for (const id of first) await camp.post(id, { type: "tick" });
  expect(await saveRows(["rift.4,Aven,A,", "1.6,Crawl,B,"])).toEqual([-1, -1]);
  expect(await camp.list({ status: "open" })).toHaveLength(2);
  expect((await camp.detail(first[1])).status).toBe("removed");
  expect(await saveRows(["rift.6,Crawl,B,", "rift.4,Pit,A,"])).toEqual([1, 0]);
  expect(await camp.list({ status: "completed" })).toHaveLength(2);
});

test("an open row that reads a little like a deleted, finished one is another lead", async () => {
  const { saveRows } = await following(["rift.4,Left crawl,Yes"], "Station,Description,Done");
  expect(await saveRows(["rift.4,Right crawl,No"])).toEqual([-1]);
});

test("a sheet whose header is spoilt loses no lead", async () => {
  const { save } = await following(["rift.4,Pit,A,"]);
  expect(await save("leads.csv", sheet(["rift.4,Pit,A,"], "a,b,c,d"))).toEqual([0]);
});
