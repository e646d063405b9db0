import { setTimeout } from "node:timers/promises";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { ReadCache } from "../../../lib/formats/files/cache";
import { survey } from "../../support/expedition";
import { makeRepository, writeFiles } from "../../support/repository";

const svx = (name, text, encoding) => iconv.encode(survey(name, [`;QM1 A ${name}.1 - ${text}`]), encoding);
const th = (name, head, text, encoding) =>
  iconv.encode(
    `${head}survey ${name}\ncentreline\n1 2 5 0 0\nstation 2 "${text}" continuation\nendcentreline\nendsurvey\n`,
    encoding,
  );
const html = (head, number, text, encoding) =>
  iconv.encode(
    `${head}<dl><dt><a name="C2031-9-${number}">C2031-9-${number}</a> A<dd>${text}</dl>`,
    encoding,
  );
const descriptions = ({ qms }) => qms.map(({ description }) => description).sort();
const warnings = ({ problems }) => problems.filter(({ code }) => code === "misread-text");

test("every format is read as its path says, unless it is Unicode or declares a code page", async () => {
  const encoding = { "east/old.svx": "macintosh", east: "cp1251", "**": "windows-1250" };
  const reading = await readRepository(
    makeRepository({
      "qmtrack.json": JSON.stringify({ encoding }),
      "a.svx": svx("a", "1 wąski", "windows-1250"),
      "east/b.svx": svx("b", "2 узкий", "windows-1251"),
      "east/old.svx": svx("c", "3 spéléo", "macintosh"),
      "east/d.svx": svx("d", "4 Höhle", "utf8"),
      "e.th": th("e", "encoding utf-8\n", "5 załom", "windows-1250"),
      "f.th": th("f", "encoding iso8859-2\n", "6 wąski", "iso-8859-2"),
      "east/qm.csv": iconv.encode("Number,Grade,Description\nC2031-9-01,A,7 лаз\n", "windows-1251"),
      "east/qmtodo.htm": html('<meta charset="iso-8859-2">', "02", "8 ciąg", "iso-8859-2"),
      "qmtodo.htm": html("", "03", "9 ciąg", "windows-1250"),
    }),
  );
  expect(descriptions(reading).join()).toBe(
    "1 wąski,2 узкий,3 spéléo,4 Höhle,5 załom,6 wąski,7 лаз,8 ciąg,9 ciąg",
  );
  expect(warnings(reading)).toEqual([]);
});

test("misread files share one warning, which lasts until the setting reaches the cache", async () => {
  const root = makeRepository({
    "a.svx": svx("a", "wąski", "windows-1250"),
    "b.th": th("b", "", "załom", "windows-1250"),
  });
  // The cache keeps nothing of a file that has only just been saved.
  await setTimeout(100);
  const cache = new ReadCache();
  const first = warnings(await readRepository(root, { cache }));
  expect(first).toMatchObject([{ file: "a.svx", message: expect.stringContaining("1 other file (b.th)") }]);
  expect(warnings(await readRepository(root, { cache }))).toEqual(first);
  writeFiles(root, { "qmtrack.json": '{"encoding": "windows-1250"}' });
  const mended = await readRepository(root, { cache });
  expect([descriptions(mended), warnings(mended)]).toEqual([["wąski", "załom"], []]);
});

test.each([
  ['"polish"', /qmtrack.json:2: encoding: "polish" is not an encoding/],
  ['{\n"old": "base64"}', /qmtrack.json:3: encoding.old: "base64" is not an encoding/],
  ["1250", /qmtrack.json:2: encoding: give the name/],
])("the setting %s is refused", async (setting, message) => {
  const root = makeRepository({ "qmtrack.json": `{\n"encoding": ${setting}}`, "a.svx": survey("a", []) });
  await expect(readRepository(root)).rejects.toThrow(message);
});
