import { createHash } from "node:crypto";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseBackup } from "../../lib/tracking/backup/format";
import { makeBackup } from "../../lib/tracking/backup/make";
import { storable } from "../../lib/store/database/storable";
import { ingestGeometry } from "../../lib/tracking/placing/geometry";
import { walkTree } from "../../lib/cli/stand-ins/keywords/walk";
import { UserError } from "../../lib/base/problems/user-error";
import { parseConfig } from "../../lib/formats/files/config-schema";
import { extractQms } from "../../lib/cli/stand-ins/svx2qm/extract";
import { expedition, survey } from "../support/expedition";
import { writeFiles } from "../support/repository";

/** PostgreSQL compresses an index entry, so a long name must not repeat itself. */
const LONG = createHash("shake256", { outputLength: 4000 }).update("").digest("hex");
const ODD = [
  ...["", " ", "\n", "\r", "\0", "\x1a", '"', "'", "[", "<", ",", ";", "\\", ".", "..", "@", "#", "-"],
  ...["__proto__", "constructor", "99999999999999999999", "-1", "1e999", "0000", "%00", "%", "\\u0000"],
  ...["&#0;", "&#xD800;", "İß", "🦇".repeat(300), `x${"🦇".repeat(10_001)}`, LONG],
];
const SAMPLES = {
  "a.svx": `; Cave: Alder\n*begin a\n*date 2031.07.20\n*team "Wren" notes\n*title "Rift"\n*fix 1 0 0 0\n1 2 5 0 0\n2 3 5 0 0 ; a lead QM B here\n*equate 3 b.1\n*include b\n;QM1 A a.1 - pitch\n;QM2 B a.2 a.3 crawl\n;QM1 TICK done\n*end a\n`,
  "b.svx": "*begin b\n*date 2032.07.20\n1 2 5 0 0\n;QM1 C 2 - rift\n*end b\n",
  "t.th": `encoding utf-8\nsurvey t -title "Top"\ninput t.th2\ncentreline\ndate 2031.07.20\nteam "Wren"\n1 2 5 0 0\nstation 2 "pitch" continuation attr code A attr depth 4 explored 10m\nendcentreline\nendsurvey\n`,
  "t.th2": `scrap s\npoint 0 0 station -name 1\npoint 1 1 continuation -text "aven" -attr code B\nendscrap\n`,
  "1/qm.csv": `Number,Grade,Area,Description,Page reference,Nearest station,Completion description,Comment,Who\nC2031-1-01,A,Rift,"pitch",a.htm,a.1,,wet,Wren\nC2031-1-02,B,Rift,crawl,,a.2,done,,\n`,
  "2/qmtodo.htm": `<h2>Rift</h2><dl><dt><a href="a.htm#q" name="C2031-2-01">C2031-2-01</a> A<dd>pitch [a.1]<!-- wet --></dl>`,
  "site/a.html": `<p id="top">See <a href="qm.html#C2031-1-02">C2031-1-02</a> and more</p>`,
};

/** `text` with some of its words and marks replaced, each in one place or wherever it stands. */
function mutated(text, odd = ODD) {
  const tokens = text.match(/\w+|\W/g);
  const edit = fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom(...odd), fc.boolean());
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      tokens
        .map(
          (token, i) =>
            edits.find(([at, , all]) => at === i || (all && /\w/.test(token) && tokens[at] === token))?.[1] ??
            token,
        )
        .join(""),
    );
}

const start = () =>
  expedition({
    ...SAMPLES,
    // Most QMs stay, or an ingest would take the files for another repository's.
    "good.svx": survey(
      "good",
      Array.from({ length: 20 }, (_, i) => `;QM${i} A good.1 - lead ${i}`),
    ),
    "qmtrack.json": '{"descriptions": {"folder": "site", "url": "https://caves.example"}}',
  });

test("whatever the files hold is read, stored and backed up", async () => {
  const camp = await start();
  const files = fc.record(
    Object.fromEntries(Object.entries(SAMPLES).map(([file, text]) => [file, mutated(text)])),
  );
  for (const sample of fc.sample(files, { seed: 7, numRuns: 60 })) {
    writeFiles(camp.root, sample);
    extractQms(sample["a.svx"], new Set());
    Array.from(walkTree(join(camp.root, "a.svx"), () => undefined));
    const { qms } = await camp.ingest();
    expect(await camp.db.qmSource.count({ where: { removed: false } })).toBeGreaterThanOrEqual(qms);
  }
  const backup = await makeBackup(camp.db);
  expect(parseBackup(Buffer.from(JSON.stringify(backup)), "backup.json").qms).toHaveLength(backup.qms.length);
});

test("names too long for an index are shortened, and stay apart", async () => {
  const camp = await start();
  const named = (name) => survey(name, [`${LONG} 1 5 0 0`, `;QM1 A ${name}.${LONG} - long`]);
  writeFiles(camp.root, {
    "long.svx": named(`${LONG}a`) + named(`${LONG}b`),
    "3/qm.csv": `Number,Grade,Description,Nearest station\nC2031-${LONG}-01,${LONG},long,${LONG}\n`,
  });
  await ingestGeometry(camp.db, (await camp.ingest()).reading);
  const long = (await camp.list()).filter(({ description }) => description === "long");
  expect(new Set(long.map(({ nearestStation }) => nearestStation)).size).toBe(3);
  expect((await camp.ingest()).problems.filter(({ code }) => code === "limit-exceeded")).toHaveLength(2);
});

test("settings and backups are read, or refused with a message", async () => {
  const camp = await start();
  await camp.post((await camp.named("QM7")).id, { type: "tick", outcome: "dead-end" });
  const backup = JSON.stringify({ ...(await makeBackup(camp.db)), neighbours: [] });
  const settings =
    '{"ignore": ["old/*"], "caves": {"a": {"name": "A", "paths": ["a"]}}, "grades": {"S": "sump"}}';
  const odd = [...ODD, "\\ud800", "{", "(", "*".repeat(900), "{a,b}".repeat(150), "+(".repeat(400)];
  for (const [text, parse] of [
    [settings, async (each) => (await parseConfig(each, "file.json")).ignores?.("old/a.svx")],
    [backup, (each) => parseBackup(Buffer.from(each), "file.json")],
  ])
    for (const sample of fc.sample(mutated(text, odd), { seed: 7, numRuns: 500 })) {
      try {
        await parse(sample);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        expect(error.message).toMatch(/^file\.json:/);
      }
    }
});

test("only what PostgreSQL refuses is replaced", () => {
  expect(storable(["a\0\ud83e", "\\u0000 \\\0 🦇\x01"])).toEqual([
    "a\uFFFD\uFFFD",
    "\\u0000 \\\uFFFD 🦇\x01",
  ]);
});
