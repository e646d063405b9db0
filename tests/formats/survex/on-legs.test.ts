import { expect, test } from "vitest";
import { problemsOf, read } from "../../analysis/repository/reading";

async function readLines(...lines: string[]) {
  const text = ["*begin rift", "*date 2031.07.01", "*alias station - ..", "0 1 5 0 0", ...lines, "*end rift"];
  const reading = await read({ "a.svx": text.join("\n") });
  const qms = reading.qms.map((qm) => [qm.name, qm.grade, qm.nearestStation, qm.description].join("|"));
  return { qms, problems: problemsOf(reading), reading };
}

test.each([
  ["1 2 4 230 4 ; QM2 A open pitch", "QM2|A|rift.2|open pitch"],
  ["1 2 4 230 4 ;qm 2: b, low crawl", "QM2|B|rift.2|low crawl"],
  ["1 2 4 230 4 ; QM2B", "QM2|B|rift.2|"],
  ["1 2 4 230 4 ; QM2 A - open pitch", "QM2|A|rift.2|open pitch"],
  ["1 2 4 230 4 ; QM2 A 20 m pitch", "QM2|A|rift.2|20 m pitch"],
  ["1 2 4 230 4 ; QM2 A 0.5 m wide", "QM2|A|rift.2|0.5 m wide"],
  ["1 2 4 230 4 ; QM2 A p20 - draughts", "QM2|A|rift.2|p20 - draughts"],
  ["1 2 4 230 4 ; cairn, QM2 A pitch", "QM2|A|rift.2|pitch"],
  ["1 2 4 230 4 ; QM2 A 0 - has its own", "QM2|A|rift.0|has its own"],
  ["1 - 4 230 4 ; QM2 C slot", "QM2|C|rift.1|slot"],
  [".. 1 4 230 4 ; QM2 C slot", "QM2|C|rift.1|slot"],
  ["*flags splay\n1 1a 4 230 4 ; QM2 C slot", "QM2|C|rift.1|slot"],
  ["*data normal tape to from compass clino\n4 2 1 230 4 ; QM2 C slot", "QM2|C|rift.2|slot"],
  ["*data normal from to tape compass clino ignoreall\n1 2 4 230 4 QM2 C slot", "QM2|C|rift.2|slot"],
  ["*data passage station left right up down\n1 2 1 - 3 ; QM2 X aven", "QM2|X|rift.1|aven"],
  [
    "*data normal station newline tape compass clino\n1\n4 0 0\n2 ; QM2 B tube\n4 0 0\n3",
    "QM2|B|rift.2|tube",
  ],
  ["*data normal station newline tape compass clino\n1\n4 0 0 ; QM2 B tube\n; wet\n2", "QM2|B|rift.2|tube"],
])("reads %j", async (lines, expected) => {
  const { qms, problems, reading } = await readLines(lines);
  expect([qms, problems, reading.qms[0]?.status]).toEqual([[expected], [], "open"]);
});

test.each([
  "1 2 4 230 4 ; QM B window",
  "1 2 4 230 4 ; nearest to QM3",
  "1 2 4 230 4 ; QM 96-32 on the left",
  "1 qm1 4 230 4",
  "*data normal tape compass clino from to\n4 230 4 qm1 a",
])("%j is no QM and no fault", async (lines) => {
  expect(await readLines(lines)).toMatchObject({ qms: [], problems: [] });
});

test("one with no grade counts, with a warning", async () => {
  expect(await readLines("1 2 4 230 4 ; QM2 a low crawl")).toMatchObject({
    qms: ["QM2||rift.2|a low crawl"],
    problems: ["a.svx:5 unknown-grade"],
  });
});

test("a line that is no leg still needs its station", async () => {
  expect(await readLines(";QM2 A open pitch")).toMatchObject({ qms: [], problems: ["a.svx:5 garbled-qm"] });
});

test("remarks that cite a QM line, or repeat a leg's remark, do not double it", async () => {
  const { qms, problems } = await readLines(
    "1 2 4 230 4 ; QM1 A see below",
    "2 3 4 230 4 ; QM1 is behind",
    "3 4 4 230 4 ; QM2 B tube",
    "4 3 4 050 -4 ; QM2 B tube",
    ";QM1 A rift.1 - pitch",
  );
  expect([qms, problems]).toEqual([["QM2|B|rift.4|tube", "QM1|A|rift.1|pitch"], []]);
});

test("a number that is used for two leads gives both, with a warning", async () => {
  expect(await readLines("1 2 4 230 4 ; QM1 A pitch", "2 3 4 230 4 ; QM1 B tube")).toMatchObject({
    qms: ["QM1|A|rift.2|pitch", "QM1|B|rift.3|tube"],
    problems: ["a.svx:6 repeated-qm"],
  });
});

test("a second QM on one leg is reported", async () => {
  const { problems } = await readLines("1 2 4 230 4 ; QM1 A pitch, QM2 B tube");
  expect(problems).toEqual(["a.svx:5 garbled-qm"]);
});
