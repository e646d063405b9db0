import { readFileSync } from "node:fs";
import path from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { planWriteBack } from "../../../lib/tracking/write-back/plan";
import { survey } from "../../support/expedition";
import { writeFiles } from "../../support/repository";
import { writingCamp } from "./camp";

const SETTING = { "qmtrack.json": '{"encoding": "windows-1251"}' };
const saved = (text) => iconv.encode(text, "windows-1251");
const tick = (note) => ({ type: "tick", outcome: "dead-end", note });

test.each([
  ["a.svx", survey("a", [";QM1 A a.1 - узкий лаз"])],
  ["plain.svx", survey("a", [";QM1 A a.1 - crawl"])],
  ["qm.csv", "Number,Grade,Description,Completion description\nC2031-9-01,A,узкий лаз,\n"],
  ["a.th", 'survey a\ncentreline\n1 2 5 0 0\nstation 2 "лаз" continuation\nendcentreline\nendsurvey\n'],
])("%s is written in the encoding that is set", async (file, text) => {
  const camp = await writingCamp({ ...SETTING, [file]: saved(text) });
  const [{ id, description }] = await camp.list();
  await camp.post(id, tick("тупик"));
  expect((await camp.apply()).skipped).toEqual([]);
  expect(readFileSync(path.join(camp.root, file)).includes(saved("тупик"))).toBe(true);
  expect(await camp.list()).toMatchObject([{ id, description, status: "completed", pending: null }]);
});

test.each([
  ["лаз", "save the file as UTF-8"],
  ["crawl", 'give the file "utf-8" under "encoding"'],
])("words that the encoding cannot hold stay pending beside %s", async (text, remedy) => {
  const camp = await writingCamp({ ...SETTING, "a.svx": saved(survey("a", [`;QM1 A a.1 - ${text}`])) });
  await camp.post((await camp.named("QM1")).id, tick("στενό"));
  expect((await camp.apply()).skipped).toMatchObject([{ reason: expect.stringContaining(remedy) }]);
  expect(await camp.list()).toMatchObject([{ status: "completed", pending: "ready" }]);
});

test("nothing is written while the settings cannot be read", async () => {
  const camp = await writingCamp({ ...SETTING, "a.svx": survey("a", [";QM1 A a.1 - crawl"]) });
  await camp.post((await camp.named("QM1")).id, tick("тупик"));
  writeFiles(camp.root, { "qmtrack.json": "{" });
  const { edits, skipped } = await planWriteBack(camp.db);
  expect([edits, skipped]).toMatchObject([[], [{ reason: expect.stringContaining("qmtrack.json:1") }]]);
});

test("a lead keeps its id and its tick when the setting mends its text", async () => {
  const camp = await writingCamp({ "a.svx": saved(survey("a", [";QM1 A a.1 - узкий лаз"])) });
  const { id } = await camp.named("QM1");
  await camp.post(id, tick("blind"));
  await camp.save("qmtrack.json", SETTING["qmtrack.json"]);
  expect(await camp.list()).toMatchObject([{ id, description: "узкий лаз", status: "completed" }]);
});
