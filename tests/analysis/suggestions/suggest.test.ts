import { expect, test } from "vitest";
import { english, wordsIn } from "../../../lib/base/languages/catalogues";
import { reasonText } from "../../../lib/model/qm/reason-text";
import { read, survey } from "../repository/reading";

const dated = (name, date, ...lines) => survey(name, ...(date ? [`*date ${date}`] : []), ...lines);
const QM = ";QM1 A rift.3 - pitch";
const rift = (...lines) => dated("rift", "2031.07.20", ...(lines.length > 0 ? lines : [QM]));

async function readCave(...blocks) {
  return (await read({ "pot.svx": ["*begin pot", ...blocks, "*end pot", ""].join("\n") })).qms;
}

async function suggested(...blocks) {
  return (await readCave(...blocks)).map((qm) => qm.suggestion?.resolutionStation ?? null);
}

test("a later survey from the QM's station is suggested, with its reason, and nothing is ticked", async () => {
  const [qm] = await readCave(rift(), dated("deep", "2031.07.22"), "*equate rift.3 deep.1");
  expect(qm.status).toBe("open");
  expect({ ...qm.suggestion, reason: reasonText(qm.suggestion, english()) }).toEqual({
    resolutionStation: "pot.deep.1",
    survey: "pot.deep",
    date: "2031-07-22",
    reason:
      "Survey deep, surveyed later (2031-07-22), is tied to this QM's station, and to no older survey elsewhere.",
  });
});

test.each([
  ["2031.07.20", "deep.1", "pot.deep.1"],
  ["2031.07.20", "deep.3", "pot.deep.3"],
  ["2031.07.19", "deep.1", null],
  ["2030", "deep.1", null],
  ["2032", "deep.3", "pot.deep.3"],
  ["2031.07", "deep.1", "pot.deep.1"],
  ["2031.07", "deep.3", null],
  ["", "deep.1", "pot.deep.1"],
  ["", "deep.3", null],
])("a survey dated '%s' and tied at %s gives %s", async (date, station, expected) => {
  expect(await suggested(rift(), dated("deep", date), `*equate rift.3 ${station}`)).toEqual([expected]);
});

test("of one day's surveys in a row, each follows the one before and never the reverse", async () => {
  const found = await suggested(
    rift(),
    dated("mid", "2031.07.20", ";QM1 B mid.1 - slot", ";QM2 A mid.3 - ramp"),
    dated("far", "2031.07.20", ";QM1 C far.1 - tube"),
    "*equate rift.3 mid.1\n*equate mid.3 far.1",
  );
  expect(found).toEqual(["pot.mid.1", null, "pot.far.1", null]);
});

test("an earlier date is overruled only for a survey of that year that has no other way in", async () => {
  const cave = (date) => [
    dated("way", "2029.08.01"),
    rift(),
    dated("deep", date),
    "*equate way.3 rift.1\n*equate rift.3 deep.1",
  ];
  expect(await suggested(...cave("2031.07.18"))).toEqual(["pot.deep.1"]);
  expect(await suggested(...cave("2030.07.18"))).toEqual([null]);
});

test("equates are followed in a chain, and a name with no legs is no survey", async () => {
  const ties = "*date 2031.07.21\n*equate bolt rift.3\n*equate bolt deep.1";
  expect(await suggested(rift(), dated("deep", "2031.07.22"), ties)).toEqual(["pot.deep.1"]);
});

test("a leg to the QM's station is a tie", async () => {
  const [qm] = await readCave(rift(), dated("deep", "2031.07.22"), "rift.3 deep.1 4 0 0");
  expect(qm.suggestion.resolutionStation).toBe("pot.deep.1");
  expect(reasonText(qm.suggestion, english())).toContain("has a leg to");
});

test("surface surveys and resurveys push nothing", async () => {
  const surface = "*begin top\n*date 2032.01.01\n*flags surface\n1 2 5 0 0\n*end top\n*equate rift.3 top.1";
  expect(await suggested(rift(), surface)).toEqual([null]);
  const ties = [1, 2, 3].map((station) => `*equate rift.${station} again.${station}`);
  expect(await suggested(rift(), dated("again", "2033.07.01"), ...ties)).toEqual([null]);
});

test("QMs of one station name each other, until one of them records the survey", async () => {
  const rest = [dated("deep", "2031.07.22"), "*equate rift.3 deep.1"];
  const [first, second] = await readCave(rift(QM, ";QM2 X rift.3 - aven"), ...rest);
  expect(reasonText(first.suggestion, english())).toContain("QM2 (X)");
  expect(reasonText(second.suggestion, english())).toContain("QM1 (A)");
  const recorded = rift(";QM1 A rift.3 deep.2 pitch", ";QM2 X rift.3 - aven");
  expect(await suggested(recorded, ...rest)).toEqual([null, null]);
});

test("the first survey to leave is chosen, unless the description names another", async () => {
  const rest = [
    dated("sump_way", "2033.07.01"),
    dated("deep", "2032.07.01"),
    "*equate rift.3 sump_way.1 deep.1",
  ];
  const [qm] = await readCave(rift(), ...rest);
  expect(qm.suggestion.survey).toBe("pot.deep");
  expect(reasonText(qm.suggestion, english())).toContain("Also tied there: sump_way.");
  expect(await suggested(rift(`${QM} [now Sump Way]`), ...rest)).toEqual(["pot.sump_way.1"]);
});

test("a survey of another cave is suggested as such", async () => {
  const cave = (name, block) => `*begin ${name}\n*entrance ${block[0]}.1\n${block[1]}*end ${name}\n`;
  const { qms } = await read({
    "all.svx": "*include pot/pot\n*include hole/hole\n*equate pot.rift.3 hole.link.3\n",
    "pot/pot.svx": cave("pot", ["rift", rift()]),
    "hole/hole.svx": cave("hole", ["link", dated("link", "2032.07.01")]),
  });
  expect(reasonText(qms[0].suggestion, english())).toMatch(/^Survey link of cave hole,/);
});

test("a stored reason is worded in the reader's language, and one that was stored in English still reads", async () => {
  const [qm] = await readCave(rift(), dated("deep", "2031.07.22"), "*equate rift.3 deep.1");
  const stored = JSON.parse(JSON.stringify(qm.suggestion));
  expect(reasonText(stored, wordsIn("de"))).toContain("Die Vermessung deep, später vermessen (22.07.2031),");
  const reason = "Survey deep, surveyed the same day, is tied to this QM's station.";
  expect(reasonText({ reason }, wordsIn("de"))).toBe(reason);
});
