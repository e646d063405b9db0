import { expect, test } from "vitest";
import { problemsOf, read, survey } from "./reading";

const PITCH = ";QM1 A rift.2 - pitch";
const RIFT = survey("rift", PITCH);
const TOP = "*begin alder\n*include rift\n*end alder\n";
const CAVE = { "alder.svx": TOP, "rift.svx": RIFT };
const therion = (text) =>
  `survey rift\ninput rift.th2\ncentreline\n1 2 5 0 0\n${text}\nendcentreline\nendsurvey\n`;
const drawing = (more = "") =>
  `scrap p\npoint 0 0 station -name 1\npoint 5 9 continuation -text "aven"\n${more}endscrap\n`;
const POT = { "rift.th": therion(""), "rift.th2": drawing() };

// prettier-ignore
test.each([
  ["under any name", CAVE, "a.svx", RIFT],
  ["in another folder", CAVE, "old/rift.svx", RIFT],
  ["of a file that nothing includes", { "rift.svx": RIFT }, "rift - Copy.svx", RIFT],
  ["of a top-level file", CAVE, "alder - Copy.svx", TOP],
  ["of a top-level file, under a shorter name", CAVE, "old.svx", TOP],
  ["of a Therion project, under a shorter name", POT, "a.th", POT["rift.th"]],
  ["with a corrected leg and no QM", CAVE, "a.svx", survey("rift").replace("1 2 5", "1 2 6")],
  ["with no legs", { ...CAVE, "alder.svx": `${TOP}*include qms\n`, "qms.svx": ";QM2 B alder.rift.1 - dig" }, "a.svx", ";QM2 C alder.rift.1 - dig"],
  ["beside chosen top-level files", { ...CAVE, "qmtrack.json": '{ "topFiles": ["alder.svx"] }' }, "a.svx", RIFT],
  ["of a Therion project", POT, "rift - Copy.th", POT["rift.th"]],
  ["of a drawing", POT, "a.th2", drawing("point 7 7 stalactite\n")],
])("a copy %s is reported once, and changes nothing", async (_, files, copy, text) => {
  const [before, after] = [await read(files), await read({ ...files, [copy]: text })];
  expect(problemsOf(after)).toEqual([`${copy}:0 copied-file`]);
  expect([after.qms, after.surveys]).toEqual([before.qms, before.surveys]);
});

test("a copied folder is reported at its top-level file, and a lead that only it has at its line", async () => {
  const reading = await read({
    "alder/alder.svx": TOP,
    "alder/rift.svx": RIFT,
    "alder - Copy/alder.svx": TOP,
    "alder - Copy/rift.svx": survey("rift", PITCH, ";QM2 B rift.3 - window"),
  });
  expect(reading.qms.map((qm) => qm.file)).toEqual(["alder/rift.svx"]);
  expect(problemsOf(reading)).toEqual([
    "alder - Copy/alder.svx:0 copied-file",
    "alder - Copy/rift.svx:5 only-in-copy",
  ]);
});

// prettier-ignore
test.each([
  ["another name", RIFT, "b.svx", RIFT.replaceAll("rift", "ramp")],
  ["other legs", RIFT, "b.svx", RIFT.replaceAll("5 0 0", "7 90 0")],
  ["other leads", RIFT, "oak/rift.svx", RIFT.replace("pitch", "crawl")],
  ["another fixed point", survey("rift", PITCH, "*fix 1 0 0 0"), "oak/rift.svx", survey("rift", PITCH, "*fix 1 9 9 9")],
])("a survey with %s is no copy", async (_, first, file, text) => {
  const { qms, problems } = await read({ "rift.svx": first, [file]: text });
  expect(qms).toHaveLength(2);
  expect(problems.map(({ code }) => code)).not.toContain("copied-file");
});

test("a folder that is put away is the copy, even where it lies less deep", async () => {
  const within = (folder) => ({ [`${folder}/alder.svx`]: TOP, [`${folder}/rift.svx`]: RIFT });
  const reading = await read({ ...within("old"), ...within("north/alder") });
  expect(reading.qms.map((qm) => qm.file)).toEqual(["north/alder/rift.svx"]);
});
