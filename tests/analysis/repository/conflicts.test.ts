import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { ReadCache } from "../../../lib/formats/files/cache";
import { makeRepository } from "../../support/repository";
import { problemsOf, read, survey } from "./reading";

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> club`;
const [OURS, THEIRS] = [";QM1 A a.1 - pitch", ";QM1 B a.1 - big pitch"];

test.each([
  ["two sides", conflict(OURS, THEIRS)],
  ["a base", conflict(`${OURS}\n||||||| 1a2b3c4\n;QM1 C a.1 - hole`, THEIRS)],
  ["CRLF", conflict(OURS, THEIRS).replaceAll("\n", "\r\n")],
  ["longer markers", conflict(OURS, THEIRS).replace(/([<=>])\1{6}/g, "$&$&")],
  ["one marker left behind", `>>>>>>> club\n${OURS}`],
])("a conflict with %s is one error, and its first side is read", async (_, lines) => {
  const reading = await read({ "a.svx": survey("a", lines, ";QM2 C a.2 - crawl") });
  expect(problemsOf(reading)).toEqual(["a.svx:4 merge-conflict"]);
  expect(reading.qms.map((qm) => qm.description)).toEqual(["pitch", "crawl"]);
  expect(reading.qms[1].line).toBe(4 + lines.split("\n").length);
});

test("ornaments are no markers", async () => {
  const text = "comment\n=======\n<<<<<<<<<<<<\n|||||||\n# >>>>>>> x\nendcomment\n";
  expect(await read({ "a.th": text })).toMatchObject({ problems: [], held: [] });
});

test.each([
  ["a.th2", { "a.th": "input a.th2\n" }, `scrap s\n${conflict("", "")}\nendscrap\n`, 2],
  ["thconfig", { "a.th": "" }, conflict("source a.th", "source b.th"), 1],
  ["1/qm.csv", {}, `${conflict("Number,Grade,Description", "Number,Grade")}\nC2030-1-01,A,pitch\n`, 1],
  [
    "1/qmtodo.htm",
    {},
    `<dl>\n${conflict('<dt><a name="C2030-1-01">C2030-1-01</a> A<dd>pitch', "")}\n</dl>`,
    2,
  ],
])("%s is checked too, also when it comes from the cache", async (file, others, text, line) => {
  const root = makeRepository({ ...others, [file]: text });
  const cache = new ReadCache();
  // A file that has only just changed is not cached.
  await setTimeout(100);
  for (const reading of [await readRepository(root, { cache }), await readRepository(root, { cache })]) {
    expect(problemsOf(reading)).toEqual([`${file}:${line} merge-conflict`]);
    expect(reading.held).toEqual([file]);
  }
});

test("a conflict in qmtrack.json is named", async () => {
  const files = { "a.svx": survey("a"), "qmtrack.json": `{\n${conflict('"ignore": []', "")}\n}` };
  await expect(read(files)).rejects.toThrow(/qmtrack\.json:2: a merge left conflict markers/);
});

test("what either side includes is held, unless a fuller tree has it", async () => {
  const { held } = await read({
    "all.svx": "*include a\n*include x\n*include y\n*include z\n",
    "view.svx": `*include a\n${conflict("*include b", "*include c")}\n`,
    ...Object.fromEntries([..."abcxyz"].map((name) => [`${name}.svx`, survey(name)])),
  });
  expect(held.toSorted()).toEqual(["b.svx", "c.svx", "view.svx"]);
});
