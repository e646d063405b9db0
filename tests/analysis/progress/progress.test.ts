import { describe, expect, test } from "vitest";
import { yearOfCompletion } from "../../../lib/analysis/progress/year-ended";
import { loadGeometry } from "../../../lib/store/queries/geometry";
import { gainOf, loadProgress } from "../../../lib/store/queries/progress";
import { ingestGeometry } from "../../../lib/tracking/placing/geometry";
import { applyWriteBack } from "../../../lib/tracking/write-back/apply";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { freshDatabase } from "../../support/database";
import { expedition, survey } from "../../support/expedition";
import { hasCavern, hasTherion } from "../../support/tools";
import { HILL } from "./hill";

const progressOf = (db, cave = null) => loadProgress(db, cave, { limit: 100, offset: 0 });
const yearsOf = async (db) => (await progressOf(db)).years.map((row) => Object.values(row));

async function processed(files) {
  const camp = await expedition(files);
  await ingestGeometry(camp.db, (await camp.ingest()).reading);
  return camp;
}

test.each([
  ["Dead end (2031-07-20, Wren): as on 2029-01-01", "2031"],
  ["Pushed to rift.4 (2031-07-20, Wren)", "2031"],
  ["2031-07-20 too tight", "2031"],
  ["too tight, 20/7/2031.", "2031"],
  ["2031", "2031"],
  ["2031-07", "2031"],
  ["done in 2031", "2031"],
  ["20th July 2031", "2031"],
  ["Joins the 2004 series", null],
  ["Leads to C2031-04-12", null],
  ["Same as 2031-204-12", null],
  ["seen 2030-07-01, dug 2031-07-01", null],
  ["", null],
])("the completion %j has the year %s", (completion, year) => {
  expect(yearOfCompletion(completion)).toBe(year);
});

test("leads are counted by year and grade, and what has no year is kept apart", async () => {
  const { db, list } = await expedition(HILL);
  const { totals, grades, gains, pushes } = await progressOf(db);
  expect(totals).toEqual({ found: 11, open: 3, pushed: 6, deadEnds: 1, outcomeUnknown: 1 });
  expect([(await list({ status: "open" })).length, (await list({ status: "completed" })).length]).toEqual([
    3, 8,
  ]);
  // Year, found, pushed, dead ends, outcome unknown.
  expect(await yearsOf(db)).toEqual([
    ["2030", 8, 1, 0, 0],
    ["2031", 2, 3, 0, 0],
    ["2032", 0, 1, 0, 0],
    ["2033", 0, 0, 0, 1],
    [null, 1, 1, 1, 0],
  ]);
  expect(grades).toMatchObject([
    { grade: "A", pushed: 3, deadEnds: 0, open: 0 },
    { grade: "B", pushed: 1, deadEnds: 1, outcomeUnknown: 1, open: 0 },
    { grade: "C", pushed: 2, deadEnds: 0, open: 2 },
    { grade: "D", pushed: 0, deadEnds: 0, open: 1 },
  ]);
  expect(gains).toEqual({ leads: 0, surveys: 0, length: 0, beyond: 0 });
  expect(pushes.find(({ qm }) => qm.name === "QM1")).toMatchObject({ length: null, unknown: "no-geometry" });
});

test("a tick dates a dead end, also for a site that has only its receipt, until the line says otherwise", async () => {
  const lines = [";QM1 A rift.2 - pitch", ";QM2 B rift.3 - crawl", ";QM3 C rift.4 - slot"];
  const camp = await expedition({ "rift.svx": survey("rift", lines, "2020.07.20") });
  const tick = async (name, outcome, date) =>
    camp.post((await camp.named(name)).id, { type: "tick", outcome, date });
  await tick("QM1", "dead-end", "2022-08-01");
  await tick("QM2", "pushed", "2023-08-01");
  await tick("QM3", "dead-end", "2024-08-01");
  await camp.post((await camp.named("QM3")).id, { type: "reopen" });
  expect(await yearsOf(camp.db)).toEqual([
    ["2020", 3, 0, 0, 0],
    ["2022", 0, 0, 1, 0],
    ["2023", 0, 1, 0, 0],
  ]);
  expect((await progressOf(camp.db)).pushes).toMatchObject([{ year: "2023", unknown: "no-station" }]);

  await applyWriteBack(camp.db);
  const { db } = await freshDatabase();
  await ingestOnce(db, camp.root);
  expect((await yearsOf(db)).at(-1)).toEqual(["2022", 0, 0, 1, 0]);

  const byHand = [";QM1 A rift.2 lost.1 pitch", "; Ticked 2022-08-01 by Wren: dead end"];
  await camp.save("rift.svx", survey("rift", byHand, "2020.07.20"));
  await ingestOnce(db, camp.root);
  expect(await yearsOf(db)).toEqual([
    ["2020", 1, 0, 0, 0],
    [null, 0, 1, 0, 0],
  ]);
});

describe.skipIf(!hasCavern)("with geometry", () => {
  test("a lead gave its pushing survey and what only that reaches, and totals count each leg once", async () => {
    const { db, named } = await processed(HILL);
    const { pushes, gains } = await progressOf(db);
    expect(
      pushes.map((push) => [push.qm.name, push.length, push.beyond, push.sharedWith, push.unknown]),
    ).toEqual([
      ["QM1", 30, 47, 1, null],
      ["QM2", 30, 47, 1, null],
      ["QM11", 40, 7, 0, null],
      ["QM3", 20, 0, 0, null],
      ["QM6", null, null, 0, "own-survey"],
      ["QM12", null, null, 0, "older-survey"],
    ]);
    expect(gains).toEqual({ leads: 4, surveys: 3, length: 90, beyond: 7 });
    expect(await gainOf(db, await named("QM11"))).toMatchObject({ length: 40, beyond: 7 });
    expect((await loadProgress(db, null, { limit: 1, offset: 2 })).pushes).toEqual([pushes[2]]);
  });

  test("a second entrance leaves nothing beyond the surveys between the two", async () => {
    const text = HILL["hill.svx"].replace("*entrance way.1", "$&\n*entrance far.3");
    const { db, named } = await processed({ "hill.svx": text });
    expect(await gainOf(db, await named("QM1"))).toMatchObject({ length: 30, beyond: 0 });
    const { beyond } = (await loadGeometry(db)).passageOf("hill.east");
    expect(beyond).toEqual([{ survey: "hill.old", length: 100 }]);
  });

  test("a tick that names a survey before it is typed in is measured once it is", async () => {
    const camp = await processed(HILL);
    const { id } = await camp.named("QM5");
    await camp.post(id, { type: "tick", resolutionStation: "fresh.1" });
    expect(await gainOf(camp.db, await camp.named("QM5"))).toMatchObject({ unknown: "no-survey" });
    const fresh = "*equate way.1 fresh.1\n*begin fresh\n1 2 12 180 0\n*end fresh\n$&";
    const { reading } = await camp.save("hill.svx", HILL["hill.svx"].replace("*end hill", fresh));
    await ingestGeometry(camp.db, reading);
    expect(await gainOf(camp.db, await camp.named("QM5"))).toMatchObject({
      survey: "hill.fresh",
      length: 12,
    });
  });
});

test.skipIf(!hasTherion)("a Therion lead is measured by the survey that its tick names", async () => {
  const part = (name, date, lines) =>
    `survey ${name}\ncentreline\ndate ${date}\n${lines.join("\n")}\nendcentreline\nendsurvey\n`;
  const camp = await processed({
    thconfig: "source pot.th\n",
    "pot.th": [
      "survey pot\n",
      part("way", "2020.07.01", ["1 2 10 0 0", 'station 1 "" entrance', 'station 2 "pitch" continuation']),
      part("next", "2021.07.01", ["1 2 20 90 0", "2 - 3 0 0", "flags duplicate", "2 3 5 0 0"]),
      part("last", "2022.07.01", ["1 2 40 90 0"]),
      "equate 2@way 1@next\nequate 2@next 1@last\nendsurvey\n",
    ].join(""),
  });
  const [{ id }] = await camp.list();
  await camp.post(id, { type: "tick", resolutionStation: "1@next" });
  expect((await progressOf(camp.db)).pushes).toMatchObject([{ year: "2021", length: 20, beyond: 40 }]);
});
