import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { makeRepository, tempFolder } from "../support/repository";
import { hasCavern, hasTherion } from "../support/tools";
import { therionList } from "../tracking/write-back/therion-list";
import { correct, type Wish } from "./correcting";

const lines = (...all: string[]) => `${all.flat().join("\r\n")}\r\n`;
const read = (root, file) => readFileSync(join(root, file), "utf8").replace(/edit \w{8}/g, "edit X");
const LEGS = Array.from({ length: 20 }, (_, at) => `${at + 1} ${at + 2} 5 0 0`);
const svx = (...qms: string[]) =>
  lines(
    "*begin cave",
    "*begin rift",
    "*data normal from to tape compass clino ignoreall",
    ...LEGS,
    ...qms,
    "*end rift",
    "*begin side",
    "1 2 5 0 0",
    "*end side",
    "*equate rift.2 side.1",
    "*end cave",
  );
const therion = (stations: string[], points: string[] = [], rest: string[] = []) => ({
  "cave.th": lines(
    "encoding utf-8",
    "survey cave",
    "input plan.th2",
    "centreline",
    ...LEGS,
    ...stations,
    "endcentreline",
    ...rest,
    "endsurvey",
  ),
  "plan.th2": lines(
    "encoding utf-8",
    "scrap plan",
    "point 0 0 station -name 1",
    "point 0 900 station -name 21",
    ...points,
    "endscrap",
  ),
});

const REPOSITORIES = {
  survex: {
    "cave.svx": svx(
      ";QM1 A rift.1 - plain",
      ";QM2\tB\trift.2\trift.2\ta dead end",
      ";[ QM3 C rift.3 - in brackets ]",
      ";QM4a rift.4 -hard against",
      ";QM5 B rift.5 - a pitch and",
      "; a climb",
      ";QM6 B 6 bare, with no dash",
      ";QM7 B rift.7 -",
      ";QM7 TICK done",
      ";qm 8: rift.8 - no grade",
      "21 22 5 0 0 ; QM9 A on a leg",
      "22 23 5 0 0 ; cairn, QM10 B: later",
      "23 24 5 0 0 QM11 C free text",
      "24 25 5 0 0 ; QM12",
    ),
  },
  therion: therion(
    [
      'station 2 "plain" continuation attr code A # draughts',
      'station 3 "" continuation',
      'station 4 "over \\',
      ' two lines" continuation \\',
      " explored 5",
      'station 5 "<lang:sl>okno<lang:en>window" continuation',
      'station 21 "twice" continuation',
    ],
    [
      "point 5 5 continuation",
      "point 9 9 continuation -attr Code B \\",
      ' -text "say ""hi"""',
      'point 1 890 continuation -text "twice"',
    ],
  ),
  list: {
    "cave.svx": svx(),
    "qm.csv": lines(
      "Number,Grade,Area,Description,Page reference,Nearest station,Completion description,Comment",
      'C2031-cave-01B,B,,"two\r\nlines",,rift.1,,old remark',
      "C2031-cave-02,A,,short row",
    ),
  },
  sheet: {
    "cave.svx": svx(),
    "leads.csv": lines("Survey;Station;Description", "rift;1;window", ";rift.2;pitch"),
  },
};

const PIECES = [
  '"',
  "'",
  ";",
  "#",
  "\\",
  ";QM1 A rift.1 - ",
  "QM2 B",
  "-",
  "=1+1",
  "[",
  "]",
  ",",
  " ",
  "\n",
  "7",
  "rift.3",
  "and",
  "<br>",
  "<lang:de>",
  "-text",
  "not continuation",
  "à",
  "洞",
  "🦇",
  "$&",
  "TICK",
  "# Ticked 2031-01-01 by X: pushed",
  "Corrected 2031-01-01 by X: edit abc",
  "Reopened 2031-01-01 by X",
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(""));
const wish = fc.record(
  {
    description: hostile,
    grade: fc.constantFrom("A", "C", "X", "B+"),
    nearestStation: fc.constantFrom("cave.rift.9", "cave.side.2"),
    note: hostile,
    decide: fc.constant("tick" as const),
  },
  { requiredKeys: [] },
);

test.each(Object.keys(REPOSITORIES))(
  "hostile corrections read back exactly, among ticks and reopenings: %s",
  async (kind) => {
    const wishes = fc.sample(wish, { seed: 14, numRuns: 600 });
    let written = 0;
    for (let run = 0; run < 6; run++) {
      const root = makeRepository(REPOSITORIES[kind]);
      for (let round = 0; round < 5; round++) {
        const result = await correct(root, (lead, index) => {
          const next: Wish = { ...wishes.pop() };
          if (next.decide && lead.status === "completed") next.decide = "reopen";
          if (kind === "therion") delete next.nearestStation;
          // Leads with one text at one station would be taken for one.
          if (next.description !== undefined && kind !== "survex") next.description += index;
          return next.decide || next.grade || next.description || next.nearestStation ? next : undefined;
        });
        expect(result.skipped).toEqual([]);
        written += result.written;
      }
      if (run > 0) continue;
      if (kind === "therion" && hasTherion) therionList(join(root, "cave.th"));
      if (kind === "survex" && hasCavern)
        execFileSync("cavern", ["-q", "-o", tempFolder(), join(root, "cave.svx")]);
    }
    expect(written).toBeGreaterThan(40);
  },
  120_000,
);

test("a QM line keeps its spacing, and a dead end follows its station", async () => {
  const root = makeRepository({
    "cave.svx": svx(";QM1  B\trift.1   rift.1  a pitch and", "; a climb", "; other"),
  });
  await correct(root, () => ({ grade: "C", description: "needs a drill", nearestStation: "cave.side.2" }));
  expect(read(root, "cave.svx")).toBe(
    svx(
      ";QM1  C\tside.2   side.2  needs a drill",
      '; Corrected 2032-08-01 by Wren: edit X; grade was B; description was "a pitch and a climb"; station was rift.1',
      "; other",
    ),
  );
});

test("words that a code page cannot hold are skipped, and the file stays", async () => {
  const bytes = Buffer.from(svx(";QM1 B rift.1 - naß"), "latin1");
  const root = makeRepository({ "cave.svx": bytes });
  const { skipped } = await correct(root, () => ({ description: "узко" }));
  expect(skipped).toEqual([expect.stringContaining('cannot hold "узко"')]);
  expect(readFileSync(join(root, "cave.svx"))).toEqual(bytes);
});

test("a Therion lead keeps its other languages, is corrected in its revise, and its records are no remarks", async () => {
  const files = therion(
    ['station 5 "<lang:sl>okno<lang:en>draughting pitch not descended" continuation # cairn'],
    ["point 5 5 continuation -id p"],
    ['revise p -text "revised"'],
  );
  const root = makeRepository(files);
  const { after, written } = await correct(root, () => ({ description: "crawl", grade: "C" }));
  expect(written).toBe(2);
  expect(read(root, "cave.th")).toContain(
    'station 5 "<lang:sl>okno<lang:en>crawl" continuation attr code "C" # cairn # Corrected',
  );
  expect(read(root, "cave.th")).toContain('revise p -text "crawl" # Corrected');
  expect(await after.unlisted()).toEqual([]);
  const corrected = read(root, "cave.th");
  for (const decide of ["tick", "reopen"] as const)
    await correct(root, ({ drawn }) => (drawn ? undefined : { decide }));
  expect(read(root, "cave.th")).toBe(corrected);
}, 60_000);

test("a flag moves only where nothing else is changed by it", async () => {
  const stations = [
    'station 2 "a" continuation',
    'station 3 "b" continuation',
    'station 4 "c" continuation entrance',
    'station 5 "d" continuation',
    'station 10 "cairn"',
  ];
  const root = makeRepository(therion(stations, ["point 5 5 continuation"]));
  const { written, skipped } = await correct(root, ({ description }) => ({
    nearestStation: description === "d" ? "cave.10" : "cave.9",
  }));
  expect(written).toBe(1);
  expect(skipped).toEqual(
    ["move its point", "station 9 has", '"entrance"', "station 10 has"].map((words) =>
      expect.stringContaining(words),
    ),
  );
});

test("a sheet gains the columns that it lacks, and no formula", async () => {
  const root = makeRepository(REPOSITORIES.sheet);
  await correct(root, (_, index) =>
    index ? { decide: "tick" } : { grade: "C", description: "=1+1", nearestStation: "cave.side.2" },
  );
  expect(read(root, "leads.csv")).toMatch(
    /^Survey;Station;Description;Grade;Done\r\nside;2;'=1\+1;C\r\n;rift.2;pitch;;\w+\r\n$/,
  );
});
