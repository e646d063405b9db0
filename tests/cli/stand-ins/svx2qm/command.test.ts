import { expect, test } from "vitest";
import { runCli } from "../../../support/cli";
import { makeRepository } from "../../../support/repository";

const RIFT = `*begin rift
*date 2024.07.20 ; wet
*date 2025
;QM1 c rift.1 - Crawl, wet
;QM2 A rift.2 - Große Halle
;QM3 B rift.3 far.1 Pushed
;QM4 B rift.4 - =1+1`;
const ROWS = [
  "rift,2024.07.20,QM2,A,rift.2,,Große Halle",
  'rift,2024.07.20,QM4,B,rift.4,,"\'=1+1"',
  'rift,2024.07.20,QM1,C,rift.1,,"Crawl, wet"',
];

async function svx2qm(files, ...args) {
  const result = await runCli(["svx2qm", "--format", "csv", ...args, ...Object.keys(files)], {
    cwd: makeRepository(files),
  });
  return { ...result, rows: result.stdout.split("\r\n").slice(1, -1) };
}

test.each([
  ["UTF-8", RIFT],
  ["a BOM and CRLF", `\ufeff${RIFT.replaceAll("\n", "\r\n")}`],
  ["Latin-1 and CR", Buffer.from(RIFT.replaceAll("\n", "\r"), "latin1")],
  ["UTF-16", Buffer.from(RIFT, "utf16le")],
])("prints the open QMs of a file saved with %s", async (_, content) => {
  expect(await svx2qm({ "a.svx": content })).toMatchObject({ status: 0, stderr: "", rows: ROWS });
});

test("names each real QM that it leaves out, and no template or prose", async () => {
  const survey = `*begin pot
;QM1 A pot.1 - Kept
;QM1 A pot.2 - Same name
 ;QM2 A pot.2 - Indented
;QM3 V pot.2 - Old grade
;QM4 A other.2 - Another survey
;QM5 A pot.2 -
;QM6 A surveyname.3 - description of QM
; QMs are listed above
*end pot
;QM7 A pot.1 - Outside
*begin pot
;QM8 A pot.1 – A dash from a phone
`;
  const { rows, stderr } = await svx2qm({ "a.svx": survey });
  expect(rows).toEqual(["pot,,QM1,A,pot.1,,Kept"]);
  expect(stderr.match(/(?<=^a\.svx:)\d+/gm)).toEqual(["3", "4", "5", "6", "7", "11", "13"]);
  expect((await svx2qm({ "a.svx": survey }, "--debug")).stderr).toContain("a.svx:8: note");
});

test("goes on after a file that it cannot read", async () => {
  const result = await svx2qm({ "a.svx": RIFT }, "gone.svx");
  expect(result).toMatchObject({ status: 2, rows: ROWS });
  expect(result.stderr).toMatch(/^gone\.svx: error: not read/);
});

test("leaves unusual command lines to the full parser", async () => {
  expect((await svx2qm({ "-a.svx": RIFT }, "--")).rows).toEqual(ROWS);
  expect(await svx2qm({ "a.svx": RIFT }, "--format=xml")).toMatchObject({ status: 2, stdout: "" });
});
