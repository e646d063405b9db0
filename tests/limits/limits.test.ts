import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MAX_PAGE_SIZE } from "../../lib/model/filters/paging";
import { TIME_LIMIT_MS } from "../../lib/analysis/processing/run-processor";
import { walkTree } from "../../lib/cli/stand-ins/keywords/walk";
import { FIELD_LIMITS, MAX_BODY_BYTES, MAX_PHOTO_BYTES } from "../../lib/model/qm/field-limits";
import { MAX_PHOTO_PIXELS } from "../../lib/model/photos/photo";
import { LIMITS } from "../../lib/base/limits";
import { readRepository } from "../../lib/analysis/repository/read";
import { extractQms } from "../../lib/cli/stand-ins/svx2qm/extract";
import { MAX_TRIP_LEADS } from "../../lib/model/trip/saved-trip";
import { read, survey } from "../analysis/repository/reading";
import { runCli } from "../support/cli";
import { makeRepository } from "../support/repository";

const GOOD = { "good.svx": survey("good", ";QM1 A good.1 - pitch") };
const refusals = ({ problems }) =>
  problems.filter(({ code }) => code === "limit-exceeded").map(({ file, message }) => `${file}: ${message}`);
const chain = (extension, count, line) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}.${extension}`, line(`f${i + 1}`)]));

/** A repository in which `file` is one byte too large. */
function oversized(file, bytes, others = {}) {
  const root = makeRepository({ ...GOOD, ...others, [file]: "" });
  truncateSync(join(root, file), bytes + 1);
  return root;
}

test("the manual gives each limit as the code has it", () => {
  const megabytes = (bytes) => `${bytes / 2 ** 20} MB`;
  const { fileBytes, configBytes, backupBytes, workbookBytes, ...counts } = LIMITS;
  const figures = [
    ...[fileBytes, configBytes, backupBytes, workbookBytes].map(megabytes),
    ...Object.values(counts),
    `${TIME_LIMIT_MS / 1000} seconds`,
    `${MAX_BODY_BYTES / 1024} kB`,
    megabytes(MAX_PHOTO_BYTES),
    MAX_PHOTO_PIXELS,
    ...Object.values(FIELD_LIMITS),
    MAX_PAGE_SIZE,
    MAX_TRIP_LEADS,
  ];
  const stated = readFileSync("docs/limits.md", "utf8").matchAll(/^\|[^|]+\| (\d[^|]*?) +\|/gm);
  expect(Array.from(stated, ([, figure]) => figure)).toEqual(
    figures.map((each) => each.toLocaleString("en")),
  );
});

describe("size", () => {
  test.each(["big.svx", "big.th", "qm.csv", "qmtodo.htm"])(
    "%s is refused, and the rest read",
    async (file) => {
      const reading = await readRepository(oversized(file, LIMITS.fileBytes));
      expect(refusals(reading)).toEqual([expect.stringContaining(`${file}: not read: larger than 64 MB`)]);
      expect([reading.qms.length, reading.unreadable]).toEqual([1, [file]]);
    },
  );

  test.each([
    ["big.svx", LIMITS.fileBytes, ["svx2qm", "big.svx"]],
    ["big.svx", LIMITS.fileBytes, ["keywords", "big.svx"]],
    ["qm.csv", LIMITS.fileBytes, ["tablize", "qm.csv"]],
    ["big.html", LIMITS.fileBytes, ["dead-qms", ".", "big.html"]],
    ["qmtrack.json", LIMITS.configBytes, ["list", "."]],
    ["backup.json", LIMITS.backupBytes, ["restore", "backup.json"]],
  ])("%s of more than %i bytes is refused by %j", async (file, bytes, args) => {
    const { stderr } = await runCli(args, { cwd: oversized(file, bytes) });
    expect(stderr).toContain(file);
    expect(stderr).toContain(`larger than ${bytes / 2 ** 20} MB`);
  });
});

const LONG_LINE = `*begin a\n;QM1 A a.1 - ${"x".repeat(LIMITS.lineLength)}\n`;
const DEEP_BLOCKS = `${"*begin a\n".repeat(LIMITS.beginDepth + 1)};QM1 A a.1 - pitch\n`;
const DEEP_INCLUDES = chain("svx", 110, (next) => `*include ${next}\n`);
const FAN = { ...chain("svx", 30, (next) => `*include ${next}\n*include ${next}\n`), "f30.svx": "" };

test.each([
  ["longer than 20000 characters", { "a.svx": LONG_LINE }],
  ["more than 100 *begin", { "a.svx": DEEP_BLOCKS }],
  ["includes are nested more than 100", DEEP_INCLUDES],
  ["inputs are nested over 100", chain("th", 110, (next) => `input ${next}\n`)],
  ["includes fan out", FAN],
  ["more than 200 problems", { "a.svx": "*date never\n".repeat(201) }],
  ["nested more than 2000 deep", { "qmtodo.htm": "<div>".repeat(LIMITS.htmlDepth) }],
  ["more than 250000 elements", { "qmtodo.htm": "<p>".repeat(LIMITS.htmlElements) }],
  ["a name is cut short", { "a.svx": survey("a".repeat(LIMITS.nameLength + 1)) }],
])("a reading says: %s", async (cause, files) => {
  const reading = await read({ ...GOOD, ...files });
  expect(refusals(reading)).toContainEqual(expect.stringContaining(cause));
  expect(reading.qms.map(({ file }) => file)).toContain("good.svx");
});

test.each([
  ["longer than 20000 characters", LONG_LINE],
  ["more than 100 *begin", DEEP_BLOCKS],
])("svx2qm says: %s", (cause, text) => {
  expect(extractQms(text, new Set())).toMatchObject({
    rows: [],
    leftOut: [{ cause: expect.stringContaining(cause), real: true }],
  });
});

describe("keywords", () => {
  function walked(files) {
    const problems = [];
    const steps = walkTree(join(makeRepository(files), "f0.svx"), (found) => problems.push(found));
    while (!steps.next().done);
    return { problems };
  }

  test.each([
    ["longer than 20000 characters", { "f0.svx": LONG_LINE }],
    ["more than 100 *begin", { "f0.svx": DEEP_BLOCKS }],
    ["includes are nested more than 100", DEEP_INCLUDES],
  ])("says: %s", (cause, files) => expect(refusals(walked(files))).toEqual([expect.stringContaining(cause)]));

  test("stops at includes that fan out", () => expect(() => walked(FAN)).toThrow("more than 200000 times"));
});
