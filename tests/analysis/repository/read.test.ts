import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../../lib/base/problems/user-error";
import { ReadCache } from "../../../lib/formats/files/cache";
import { LIMITS } from "../../../lib/base/limits";
import { readRepository } from "../../../lib/analysis/repository/read";
import { makeRepository, writeFiles } from "../../support/repository";
import { problemsOf, read, stationsOf, survey } from "./reading";

const withQm = (name: string) => survey(name, `;QM1 A ${name}.1 - lead`);

test("finds includes however they are spelled", async () => {
  const reading = await read({
    "top.svx": '*begin c\n*include "Sub Dir\\A"\n*INCLUDE h\u00f6hle.SVX ; remark\n*include d\n*end c',
    "sub dir/a.svx": withQm("a"),
    "ho\u0308hle.svx": withQm("b"),
    "d.svx": withQm("d"),
    "d/._d.svx": withQm("fork"),
    ".git/e.svx": withQm("git"),
  });
  expect([reading.qms.map((qm) => qm.survey), problemsOf(reading)]).toEqual([["c.a", "c.b", "c.d"], []]);
});

test("reports what is broken and reads the rest", async () => {
  const reading = await read({
    "top.svx":
      "*include gone\n*include loop\n*end\n*include old.dat\n*include zeros\n*begin open\n*include a",
    "loop.svx": "*include top",
    "old.dat": "x",
    "zeros.svx": new Uint8Array(64),
    "a.svx": withQm("a"),
  });
  expect(reading.qms).toHaveLength(1);
  expect(reading.unreadable).toEqual(["zeros.svx"]);
  expect(codes(reading)).toEqual([
    "include-loop",
    "missing-include",
    "unbalanced-block",
    "unbalanced-block",
    "unread-format",
    "unreadable-file",
  ]);
});

function codes({ problems }: { problems: { code: string }[] }) {
  return problems
    .filter(({ code }) => code !== "missing-date")
    .map(({ code }) => code)
    .sort();
}

test("a file gives its QMs once, under the fullest tree, and a new file joins its neighbours", async () => {
  const { qms } = await read({
    "a-part.svx": "*begin part\n*include cave/a\n*end part",
    "whole.svx": "*begin whole\n*include cave/a\n*include cave/b\n*end whole",
    "cave/a.svx": withQm("a"),
    "cave/b.svx": withQm("b"),
    "cave/new.svx": withQm("new"),
  });
  expect(qms.map((qm) => qm.survey)).toEqual(["whole.a", "whole.b", "whole.new"]);
});

test("a top-level file means what it reaches, within its git work tree", async () => {
  const root = makeRepository({
    ".git/HEAD": "",
    "x/top.svx": "*include ../a",
    "a.svx": withQm("a"),
    "b.svx": withQm("b"),
  });
  const reading = await readRepository(join(root, "x/top.svx"), { confined: true });
  expect(reading.files).toEqual(["x/top.svx", "a.svx"]);
});

test("a confined reading follows no include or link out", async () => {
  const outer = makeRepository({
    "in/top.svx": "*include ../a\n*include link",
    "a.svx": withQm("a"),
    "b.svx": withQm("b"),
  });
  symlinkSync(join(outer, "b.svx"), join(outer, "in/link.svx"));
  symlinkSync(join(outer, "in"), join(outer, "in/circle"));
  const confined = await readRepository(join(outer, "in"), { confined: true });
  expect([confined.qms, codes(confined)]).toEqual([[], Array(3).fill("outside-repository")]);
  expect((await readRepository(join(outer, "in"))).qms).toHaveLength(2);
});

test("a missing or empty repository is an error", async () => {
  await expect(readRepository(join(makeRepository({}), "nowhere"))).rejects.toThrow(UserError);
  await expect(read({ "notes.txt": "" })).rejects.toThrow(/no survey files/);
});

test("a cache follows changes, also to inherited settings, and keeps unchanged stations", async () => {
  const root = makeRepository({
    "top.svx": "*include set\n*include a\n*begin z\nx y 1 0 0\n*end z\n*include new",
    "set.svx": "",
    "a.svx": `${survey("a")}*equate a.1 a.9`,
  });
  await setTimeout(80);
  const cache = new ReadCache();
  const first = await readRepository(root, { cache });
  writeFiles(root, { "new.svx": withQm("new") });
  const second = await readRepository(root, { cache });
  const whole = async (reading) => ({
    ...reading,
    unlisted: await reading.unlisted(),
    pictures: await reading.pictures(),
    afterSaving: null,
  });
  expect(await whole(second)).toEqual(await whole(await readRepository(root)));
  expect(second.qms).toHaveLength(1);
  for (const [i, { stations }] of first.surveys.entries()) expect(second.surveys[i].stations).toBe(stations);
  writeFiles(root, { "set.svx": "*case toupper" });
  expect(stationsOf(await readRepository(root, { cache }))).toEqual(expect.arrayContaining(["A.1", "Z.X"]));
});

test.each([
  ["a long line", { "a.svx": `;${"x".repeat(LIMITS.lineLength)}` }],
  ["deep blocks", { "a.svx": "*begin a\n".repeat(LIMITS.beginDepth + 1) }],
  ["deep includes", chain(LIMITS.includeDepth + 1, 1)],
  [
    "deep includes, met from the inside",
    Object.fromEntries(
      Array.from({ length: LIMITS.includeDepth + 1 }, (_, i) => [
        `f${1000 + i}.svx`,
        i ? `*include f${999 + i}` : "",
      ]),
    ),
  ],
  [
    "a large file included again and again",
    {
      "a.svx": "*include b\n".repeat(1100),
      "b.svx": Array.from({ length: 1000 }, (_, i) => `${i} ${i + 1} 1 0 0`).join("\n"),
    },
  ],
  ["includes that fan out", chain(40, 2)],
])("%s meets a limit", async (_, files) => {
  const reading = await read({ ...files, "z.svx": `${withQm("z")}*entrance z.1\n` });
  expect([codes(reading), reading.qms.length]).toEqual([["limit-exceeded"], 1]);
});

function chain(length: number, fan: number) {
  const next = (i: number) => (i + 1 < length ? `*include f${1001 + i}\n`.repeat(fan) : "");
  return Object.fromEntries(Array.from({ length }, (_, i) => [`f${1000 + i}.svx`, next(i)]));
}

test("no jumble of Survex words makes a reading fail", async () => {
  const words =
    '*begin *end *include *set *data *prefix *equate *fix *date *team *truncate names blank comment normal station newline a b.1 1 .. - \\ " { [ ; ;QM1 A TICK x0a 🦇 \0'.split(
      " ",
    );
  const line = fc.array(fc.constantFrom(...words), { maxLength: 6 }).map((picked) => picked.join(" "));
  const root = makeRepository({});
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 40, size: "max" }), async (lines) => {
      writeFiles(root, { "a.svx": `; jumble\n${lines.join("\n")}` });
      expect(JSON.stringify(await readRepository(root))).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("qmtrack.json chooses files, caves and grades", async () => {
  const reading = await read({
    "qmtrack.json": JSON.stringify({
      ignore: ["Old"],
      caves: {
        "1-a": "Alder Pot",
        system: { name: "The System", merge: ["1-b"], paths: ["caves-1/c/"], surveys: ["D"] },
      },
      grades: { z: "Needs diving" },
    }),
    "old/a.svx": withQm("old"),
    "caves-1/a/a.svx": survey("a", ";QM1 Z a.1 - sump"),
    ...Object.fromEntries(["b", "c", "d"].map((name) => [`caves-1/${name}/x.svx`, withQm(name)])),
  });
  expect(reading.caves).toEqual([
    { id: "1-a", name: "Alder Pot" },
    { id: "system", name: "The System" },
  ]);
  expect([reading.qms.length, reading.grades.Z, problemsOf(reading)]).toEqual([4, "Needs diving", []]);
  const chosen = await read({
    "qmtrack.json": '{ "topFiles": ["a"] }',
    "a.svx": withQm("a"),
    "b.svx": withQm("b"),
  });
  expect([chosen.qms.map((qm) => qm.file), problemsOf(chosen)]).toEqual([
    ["a.svx"],
    ["b.svx:4 not-included"],
  ]);
});

test.each([
  ['{\n"ignore": [],\n}', /qmtrack.json:3: not valid JSON/],
  ['{\n"ignore": [old]\n}', /qmtrack.json:2: not valid JSON/],
  ['{\n\n"ignored": []\n}', /qmtrack.json:3: .*"ignored"; the settings are/],
  ['{"caves": {\n"a,b": "x"}}', /qmtrack.json:2: .*no comma or slash/],
  ['{"topFiles": ["gone"]}', /"gone" does not exist/],
])("refuses the settings %j", async (text, message) => {
  await expect(read({ "qmtrack.json": text, "a.svx": survey("a") })).rejects.toThrow(message);
});
