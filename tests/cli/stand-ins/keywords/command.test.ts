import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { packageFile } from "../../../../lib/base/package-files";
import { ensureBuilt } from "../../../support/build";
import { runCli } from "../../../support/cli";
import { makeRepository } from "../../../support/repository";

const CAVE = {
  "top.svx": "*Begin Hill\n  *Fix\ta 1 2 3 ; gps\n*include POT\n*title =1+1 <b>\n*end Hill\n",
  "pot.svx": Buffer.from("*begin pot\n;*fix 5° off\n*end pot\n", "latin1"),
};

async function keywords(flags, files: Record<string, string | Buffer> = CAVE) {
  const cwd = makeRepository(files);
  return { cwd, ...(await runCli(["keywords", "top", ...flags.split(" ")], { cwd })) };
}

test.each([
  ["-xk fix", "top.svx:2:hill:*Fix    a 1 2 3 ; gps\n", 0],
  ["-lxk none", "top.svx:0::<entered>\npot.svx:0:hill:<entered>\n", 0],
  [
    "-tk fix,cs",
    "top.svx:CS: 0 records found (2 files visited)\ntop.svx:FIX: 1 records found (2 files visited)\n",
    0,
  ],
  ["-s -a fix -e end", "top.svx:BEGIN|FIX|INCLUDE: 4 records found (2 files visited)\n", 0],
  ["-xg fix", "pot.svx:2:hill.pot:;*fix 5° off\n", 0],
  ["-ing GPS", "top.svx:2::*Fix    a 1 2 3 ; gps\n", 0],
  ["-g GPS", "", 1],
  ["-g (", "", 2],
  ["-o out.pdf", "", 2],
])("keywords %s", async (flags, stdout, status) => {
  expect(await keywords(flags)).toMatchObject({ stdout, status });
});

test("honours *set and *case until their block ends", async () => {
  const top = "*begin A\n*case preserve\n*set keyword !\n!begin Bb\n*fix no\n!fix x\n!end\n!end\n*fix y\n";
  expect((await keywords("-xk fix", { "top.svx": top })).stdout).toBe(
    "top.svx:6:a.Bb:!fix x\ntop.svx:9::*fix y\n",
  );
});

test("reports a missing include and a loop, and goes on", async () => {
  const { stdout, stderr } = await keywords("-k fix", { "top.svx": "*include gone\n*include top\n*fix a\n" });
  expect(stdout).toBe("top.svx:3::*fix a\n");
  expect(stderr).toMatch(/top\.svx:1: .*missing-include.*\ntop\.svx:2: .*include-loop/);
});

test("writes CSV with formulas guarded", async () => {
  const { cwd, stdout } = await keywords("-qnk fix,title -o out.csv");
  expect(stdout).toBe("");
  expect(readFileSync(join(cwd, "out.csv"), "utf8").split("\r\n")).toEqual([
    "path,encoding,line,context,keyword,argument,full",
    "top.svx,UTF-8,2,hill,Fix,a 1 2 3,*Fix    a 1 2 3 ; gps",
    'top.svx,UTF-8,4,hill,title,"\'=1+1 <b>",*title =1+1 <b>',
    "",
  ]);
});

test.each([
  ["out.xlsx", "xl/worksheets/sheet1.xml", 't="inlineStr"><is><t xml:space="preserve">'],
  ["out.ods", "content.xml", '"string"><text:p>'],
])("keeps text as text in %s", async (name, sheet, textCell) => {
  const { cwd } = await keywords(`-k title -o ${name}`);
  expect(strFromU8(unzipSync(readFileSync(join(cwd, name)))[sheet])).toContain(
    `${textCell}=1+1 &#60;b&#62;<`,
  );
});

test.each([
  ["script.mjs", 'import { walkSurvey } from "qmtrack";'],
  ["script.cjs", 'const { walkSurvey } = require("qmtrack");'],
])("%s gets the walk from the built package", async (name, load) => {
  await ensureBuilt("code");
  const cwd = makeRepository({
    ...CAVE,
    [name]: `${load} console.log(JSON.stringify([...walkSurvey("top")]));`,
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(packageFile("."), join(cwd, "node_modules/qmtrack"), "junction");
  const lines = JSON.parse(execFileSync(process.execPath, [name], { cwd, encoding: "utf8" }));
  expect(lines).toHaveLength(8);
  expect(lines[4]).toEqual({
    path: "pot.svx",
    encoding: "ISO-8859-1",
    line: 2,
    context: ["hill", "pot"],
    text: ";*fix 5° off",
  });
  const { types } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  expect(readFileSync(packageFile(types), "utf8")).toContain("export function walkSurvey");
});
