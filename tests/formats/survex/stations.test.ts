import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { problemsOf, read, stationsOf, survey } from "../../analysis/repository/reading";
import { runCli } from "../../support/cli";
import { makeRepository } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { cavernStations } from "./cavern-stations";

const FIXTURES = join(import.meta.dirname, "fixtures");

describe.each(readdirSync(FIXTURES).filter((name) => name.endsWith(".svx")))("%s", (name) => {
  const path = join(FIXTURES, name);
  const expected = readFileSync(path.replace(/svx$/, "stations"), "utf8").trim().split(/\r?\n/);

  test("gives the stations beside it", async () => {
    const reading = await readRepository(path);
    expect(stationsOf(reading)).toEqual(expected);
    expect(reading.problems).toEqual([]);
  });

  test.skipIf(!hasCavern)("and so does cavern", () => {
    expect(cavernStations(path)).toEqual(expected);
  });
});

test("reads the commands of newer releases", async () => {
  const reading = await read({
    "a.svx": `*cartesian grid\n*data normal station note newline tape compass clino\n1 "a; b"\n5 0 0\n2 cairn\n*data ignore\n8 9 1 0 0\n`,
  });
  expect([stationsOf(reading), reading.problems]).toEqual([["1", "2"], []]);
});

test("settings pass into an included file and back out", async () => {
  const reading = await read({
    "top.svx": "*case toupper\n*include inner\n1 0 0 c d\n",
    "inner.svx": "a b 1 0 0\n*data normal tape compass clino from to\n",
  });
  expect(stationsOf(reading)).toEqual(["A", "B", "C", "D"]);
});

test.each([
  ["2019.7.4", "2019-07-04"],
  ["2019-07-04", "2019-07-04"],
  ["2019.07.04-2019.07.06", "2019-07-04"],
  ["2019-07-04 2019-07-06", "2019-07-04"],
  ["1998-1999", "1998"],
  ["2019-07", "2019-07"],
  ["87.08.01", "1987-08-01"],
  ["explored 1990 surveyed 2019.07", "2019-07"],
  ["2019.02.30", null],
  ["04/07/2019", null],
])("*date %s is %s", async (typed, date) => {
  const reading = await read({ "a.svx": survey("a", `*date ${typed}`) });
  expect(reading.surveys[0].date).toBe(date);
  expect(problemsOf(reading)).toEqual(date ? [] : ["a.svx:4 bad-date"]);
});

test("reads title and team", async () => {
  const lines = [
    '*title "Wet; Cold" ; remark',
    '*team "Ada Fern" notes',
    "*team Insts Bo Moss",
    "*team Cy & Di tape",
    "*team Pics both",
  ];
  const { surveys } = await read({ "a.svx": survey("a", ...lines) });
  expect(surveys[0]).toMatchObject({ title: "Wet; Cold", team: ["Ada Fern", "Bo Moss", "Cy", "Di"] });
});

test("the stations command prints one a line", async () => {
  const { status, stdout } = await runCli(["stations", makeRepository({ "a.svx": survey("a") })]);
  expect([status, stdout]).toEqual([0, "a.1\na.2\na.3\n"]);
});
