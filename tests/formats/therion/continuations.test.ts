import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { stationsOf } from "../../analysis/repository/reading";
import { runCli } from "../../support/cli";
import { makeRepository } from "../../support/repository";
import { hasCavern, hasTherion } from "../../support/tools";
import { list } from "./list";
import { sortedRows, therionExport, therionList } from "./oracle";

const FIXTURES = join(import.meta.dirname, "fixtures");

describe.each(readdirSync(FIXTURES).filter((name) => /\.(th|thconfig)$/.test(name)))("%s", (name) => {
  const path = join(FIXTURES, name);
  const expected = sortedRows(readFileSync(path.replace(/\w+$/, "txt"), "utf8"));

  test("gives the list beside it", async () => {
    const { stdout, stderr, status } = await list(path, "--filter", "off");
    expect([sortedRows(stdout), stderr, status]).toEqual([expected, "", 0]);
  });

  test.skipIf(!hasTherion)("and so does therion", () => {
    expect(sortedRows(therionList(path))).toEqual(expected);
  });
});

test.skipIf(!hasTherion).each([
  [[], ""],
  [["--attributes", "off"], "-attributes off"],
])("the flags %j mean what Therion's do", async (flags, options) => {
  const path = join(FIXTURES, "stations.th");
  expect(sortedRows((await list(path, ...flags)).stdout)).toEqual(sortedRows(therionList(path, options)));
});

test.skipIf(!hasTherion || !hasCavern)("stations are named as in Therion's .3d", async () => {
  const path = join(FIXTURES, "stations.th");
  const dump = execFileSync("dump3d", [therionExport(path, "model", "all.3d")]).toString();
  const names = Array.from(dump.matchAll(/^NODE [^[]*\[(.+)\]/gm), (match) => match[1]);
  expect(stationsOf(await readRepository(path))).toEqual(names.sort());
});

test.skipIf(!hasTherion || !hasCavern).each([
  ["-filter hill", "2@b", "w.b.2"],
  ["-surveys ignore", "hill.b.2", "w.hill.b.2"],
  ["-surveys use", "b.2@hill", "w.hill.b.2"],
])("import %s", async (options, station, full) => {
  const root = makeRepository({
    "hill.svx": "*begin hill\n*begin b\n1 2 5 0 0\n*end b\n*end hill\n",
    "w.th": `survey w\nsurvey hill\nendsurvey\nimport hill.3d ${options}\nscrap s\npoint 0 9 station -name ${station}\npoint 0 8 continuation -text x\nendscrap\nendsurvey\n`,
  });
  execFileSync("cavern", ["-q", "hill.svx"], { cwd: root });
  const path = join(root, "w.th");
  expect((await list(path)).stdout).toBe(therionList(path));
  expect((await readRepository(path)).qms).toMatchObject([{ nearestStation: full, stationKnown: true }]);
});

test("text stays text in HTML and CSV, and a thconfig runs nothing", async () => {
  const root = makeRepository({
    thconfig: 'source a.th\nsystem "echo > ran"\n',
    "a.th": 'centreline\n1 1.10 5 0 0\nstation 1.10 "=1+1 <script>" continuation explored 5\nendcentreline\n',
  });
  const run = (format: string) => runCli(["continuations", "thconfig", "--format", format], { cwd: root });
  expect((await run("csv")).stdout).toBe(`Comment,Explored,Survey,Station\r\n"'=1+1 <script>",5.0,,1.10\r\n`);
  expect((await run("html")).stdout).toContain("<td>=1+1 &#60;script&#62;</td><td>5.0</td>");
  expect(existsSync(join(root, "ran"))).toBe(false);
});

test("a folder without Therion files is wrong usage", async () => {
  const { status, stderr } = await list(makeRepository({ "a.svx": "1 2 5 0 0\n" }));
  expect(status).toBe(2);
  expect(stderr).toContain("no Therion project");
});
