import { describe, expect, test } from "vitest";
import { matchLeads } from "../../../lib/analysis/identity/match";

/** `survey QM1 A 3 description` */
function lead(text, more = {}) {
  const [survey, name, grade, station, ...words] = text.split(" ");
  return {
    cave: survey.split(".")[0],
    survey,
    name,
    grade,
    date: "2031-07-01",
    nearestStation: `${survey}.${station}`,
    stationKnown: true,
    description: words.join(" "),
    file: `${survey.replace(".", "/")}.svx`,
    ...more,
  };
}

/** For each lead after, the index of the lead before that it is; `?` marks a doubt. */
function match(before, after) {
  const known = before.map((entry) =>
    typeof entry === "string" ? { lead: lead(entry), removed: false } : entry,
  );
  const found = after.map((entry) => (typeof entry === "string" ? lead(entry) : entry));
  return matchLeads(known, found, new Set(found.map(({ survey }) => survey)))
    .map((result) => `${result.known ? known.indexOf(result.known) : "new"}${result.doubt ? "?" : ""}`)
    .join(" ");
}
const removed = (text, more) => ({ lead: lead(text, more), removed: true });

describe("a lead is itself", () => {
  test.each([
    ["regraded", ["c.s QM1 A 3 pitch"], ["c.s QM1 C 3 pitch"], "0"],
    ["reworded", ["c.s QM1 A 3 pitch in floor"], ["c.s QM1 B 3 p20 in the floor, needs bolts"], "0"],
    [
      "when its double goes from another cave's survey of the same name",
      ["pot", "hole"].map((cave) => ({ lead: lead("ent QM1 A 3 pitch", { cave }), removed: false })),
      [lead("ent QM1 A 3 pitch", { cave: "hole" })],
      "1",
    ],
    ["given a description", ["c.s QM1 A 3"], ["c.s QM1 A 3 aven"], "0"],
    ["with its station corrected", ["c.s QM1 A 3 wet rift"], ["c.s QM1 A 8 wet rift"], "0"],
    [
      "swapped in number",
      ["c.s QM1 A 3 pitch", "c.s QM2 A 4 pitch"],
      ["c.s QM1 A 4 pitch", "c.s QM2 A 3 pitch"],
      "1 0",
    ],
    ["moved up a number", ["c.s QM1 A 3 pitch", "c.s QM2 A 3 crawl"], ["c.s QM1 A 3 crawl"], "1"],
    [
      "renumbered and added to",
      ["c.s QM1 A 3 pitch", "c.s QM2 A 3 low crawl"],
      ["c.s QM1 A 3 low crawl, wet"],
      "1",
    ],
    ["copied", ["c.s QM1 A 3 pitch"], ["c.s QM1 A 3 pitch", "c.s QM1 A 3 pitch"], "0 new"],
    ["in a renamed survey and file", ["c.s QM1 A 3 pitch"], ["c.t QM1 A 3 pitch"], "0"],
    ["in a renamed cave", ["c.s QM1 A 3", "c.t QM1 A 3"], ["d.t QM1 A 3", "d.s QM1 A 3"], "1 0"],
    [
      "renamed and reworded at once",
      ["c.s QM1 A 3 big pitch"],
      [lead("c.t QM1 A 3 pitch, 40m", { file: "c/s.svx" })],
      "0",
    ],
    [
      "moved to another survey's file",
      ["c.s QM1 A 3 pitch", "c.s QM2 A 4 dig"],
      ["c.s QM2 A 4 dig", lead("c.t QM7 A 3 pitch", { nearestStation: "c.s.3" })],
      "1 0",
    ],
    [
      "back after an absence",
      [removed("c.s QM1 A 3 pitch"), "c.s QM1 B 9 crawl"],
      ["c.s QM1 B 9 crawl", "c.s QM2 A 3 pitch"],
      "1 0",
    ],
  ])("%s", (_name, before, after, expected) => expect(match(before, after)).toBe(expected));
});

describe("a lead is new", () => {
  test.each([
    ["under a reused number", ["c.s QM1 A 3 pitch"], ["c.s QM1 A 7 crawl"], "new"],
    [
      "with the other hand",
      ["c.s QM1 A 3 low crawl on the left"],
      ["c.s QM1 A 7 low crawl on the right"],
      "new",
    ],
    [
      "in another year's survey",
      ["c.s QM1 A 3 pitch"],
      [lead("d.t QM1 A 3 pitch", { date: "2033-07-01" })],
      "new",
    ],
    ["beside one that stays", ["c.s QM1 A 3 pitch"], ["c.s QM1 A 3 crawl", "c.s QM2 A 3 pitch"], "new 0"],
  ])("%s", (_name, before, after, expected) => expect(match(before, after)).toBe(expected));
});

describe("a doubt is reported", () => {
  test.each([
    ["for a common word at another station", ["c.s QM1 A 3 pitch"], ["c.s QM1 A 7 pitch"], "new?"],
    ["for other words in a place long empty", [removed("c.s QM1 A 3 pitch")], ["c.s QM1 A 3 crawl"], "new?"],
    ["for a description rewritten from scratch", ["c.s QM1 A 3 pitch"], ["c.s QM1 A 3 crawl"], "0?"],
    [
      "for a number that went to the lead beside it",
      ["c.s QM1 A 3 tight passage on left"],
      ["c.s QM1 A 3 tight passage on right", "c.s QM2 B 3 tight passage on left, needs hammer"],
      "new? new?",
    ],
    ["for twins of which one went", ["c.s QM1 A 3 tube", "c.s QM2 A 3 tube"], ["c.s QM3 A 3 tube"], "new?"],
  ])("%s", (_name, before, after, expected) => expect(match(before, after)).toBe(expected));
});

test("a lead that is named after its station is itself when that is corrected, but not when it was right", () => {
  const flagged = (text, stationKnown) => lead(text, { format: "therion-station", stationKnown });
  const after = [flagged("c.s QM-b A x2 aven", true)];
  expect(match([{ lead: flagged("c.s QM-a A 2 aven", false), removed: false }], after)).toBe("0");
  expect(match([{ lead: flagged("c.s QM-a A 2 aven", true), removed: false }], after)).toBe("new");
});
