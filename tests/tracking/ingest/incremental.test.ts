import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { ReadCache } from "../../../lib/formats/files/cache";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { parseEventRequest } from "../../../lib/tracking/recording/event-request";
import { recordEvent } from "../../../lib/tracking/recording/record";
import { freshDatabase } from "../../support/database";
import { survey } from "../../support/expedition";
import { copyDemo, makeRepository, textsIn, writeFiles } from "../../support/repository";
import { contentOf, randomBursts, saveBurst } from "./random-saves";

/** The demo, with a stray copy of a survey and a survey that nothing includes. */
function untidyDemo() {
  const root = copyDemo();
  cpSync(join(root, "caves-4810/7/hoard.svx"), join(root, "caves-4810/7/hoard - Copy.svx"));
  writeFiles(root, {
    "caves-4810/7/stray.svx": survey("stray", [";QM1 A stray.2 - Rift", ";QM2 B stray.3 - Tube"]),
  });
  const paths = Object.keys(textsIn(root)).filter((file) => file.endsWith(".svx"));
  return { root, paths: paths.map((file) => join(root, file)) };
}

/** Every row that an ingest writes, less the ids and times that are made up as it does. */
async function rowsIn(db) {
  const madeUp = { Event: "id,at,serial,after", Problem: "id", Qm: "latestEvent" };
  const tables = [
    "Qm",
    "QmSource",
    "Event",
    "Survey",
    "Cave",
    "Problem",
    "Mention",
    "UnlistedLead",
    "DrawnPicture",
  ];
  const rows = {};
  for (const table of tables) {
    const query = `SELECT (to_jsonb(t) - '{${madeUp[table] ?? ""}}'::text[])::text AS row FROM "${table}" t ORDER BY 1`;
    rows[table] = (await db.$queryRawUnsafe(query)).map(({ row }) =>
      row.replace(/[\da-f-]{36}/g, "an event"),
    );
  }
  return rows;
}

test("after any saves, a reading of only those files is a reading of all", async () => {
  const ways = { amended: 0, whole: 0 };
  const bursts = randomBursts(Number(process.env.QMTRACK_TEST_RUNS ?? 6) * 15);
  while (bursts.length > 0) {
    const { root, paths } = untidyDemo();
    let reading = await readRepository(root);
    for (const burst of bursts.splice(0, 15)) {
      const amended = reading.afterSaving(saveBurst(burst, paths));
      const whole = await readRepository(root);
      if (amended) expect(await contentOf(amended), JSON.stringify(burst)).toEqual(await contentOf(whole));
      ways[amended ? "amended" : "whole"]++;
      reading = amended ?? whole;
    }
  }
  expect(Math.min(ways.amended, ways.whole)).toBeGreaterThan(15);
});

test("an incremental ingest stores exactly what a full one does", async () => {
  const { root, paths } = untidyDemo();
  const [{ db: quick }, { db: full }] = [await freshDatabase(), await freshDatabase()];
  const cache = new ReadCache();
  let last = await ingestOnce(quick, root, { cache });
  await ingestOnce(full, root);
  const open = await full.qm.findMany({ where: { status: "open" }, orderBy: { id: "asc" }, take: 12 });
  const tick = parseEventRequest({ type: "tick", outcome: "dead-end", by: "Wren", day: "2031-08-01" });
  for (const db of [quick, full]) for (const { id } of open) await recordEvent(db, id, tick);

  let incremental = 0;
  // No ingest is incremental while a conflict stands.
  const hasConflict = (burst) => Number(burst.some(({ edit }) => edit === "conflict"));
  for (const burst of randomBursts(20).sort((a, b) => hasConflict(a) - hasConflict(b))) {
    const before = last;
    last = await ingestOnce(quick, root, { cache, since: { last, saved: saveBurst(burst, paths) } });
    if (last.reading.surveys === before.reading.surveys) incremental++;
    await ingestOnce(full, root);
    expect(await rowsIn(quick), JSON.stringify(burst)).toEqual(await rowsIn(full));
  }
  expect(incremental).toBeGreaterThan(3);
});

test("it looks at no other file, unless another process has ingested since", async () => {
  const files = {
    "a.svx": survey("a", [";QM1 A a.2 - pitch"]),
    "b.svx": survey("b", [";QM1 A b.2 - crawl"]),
  };
  const root = makeRepository({ ...files, "all.svx": "*include a\n*include b\n" });
  const { db } = await freshDatabase();
  const reword = (file, from, to) =>
    writeFileSync(join(root, file), readFileSync(join(root, file), "utf8").replace(from, to));
  const words = ({ reading }) => reading.qms.map(({ description }) => description);
  const afterSavingA = (last) => ingestOnce(db, root, { since: { last, saved: [join(root, "a.svx")] } });

  const first = await ingestOnce(db, root);
  reword("a.svx", "pitch", "wet pitch");
  reword("b.svx", "crawl", "low crawl");
  const second = await afterSavingA(first);
  expect(words(second)).toEqual(["wet pitch", "crawl"]);
  await ingestOnce(db, root);
  expect(words(await afterSavingA(second))).toEqual(["wet pitch", "low crawl"]);
});

test("an edit of a file that has a stray copy tells of the lead that only the copy now has", async () => {
  const text = survey("a", [";QM1 A a.2 - pitch", ";QM2 B a.3 - crawl"]);
  const root = makeRepository({ "all.svx": "*include a\n", "a.svx": text, "a - Copy.svx": text });
  const reading = await readRepository(root);
  writeFiles(root, { "a.svx": text.replace("pitch", "boulder choke") });
  const amended = reading.afterSaving([join(root, "a.svx")]);
  expect(amended.problems.map(({ code }) => code)).toContain("only-in-copy");
  expect(await contentOf(amended)).toEqual(await contentOf(await readRepository(root)));
});
