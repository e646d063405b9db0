import { expect, test } from "vitest";
import { matchLeads } from "../../../lib/analysis/identity/match";

/** `1 A 3 description`; a `!` after the grade marks a dead end, and `!Ash` one with a receipt. */
function lead(text) {
  const [number, marked, station, ...words] = text.split(" ");
  const [grade, by] = marked.split("!");
  return {
    cave: "c",
    survey: "c.s",
    name: `QM${number}`,
    grade,
    date: null,
    nearestStation: `c.s.${station}`,
    stationKnown: true,
    description: words.join(" "),
    file: "s.svx",
    status: by === undefined ? "open" : "completed",
    ...(by && { receipts: [by] }),
  };
}

// prettier-ignore
test.each([
  ["shifted up", "1 A 3 tube, 2 A 3 tube", "1 B 1 dig, 2 A 3 tube, 3 A 3 tube", "new 0 1"],
  ["shifted down", "1 B 1 dig, 2 A 3 tube, 3 A 3 tube", "1 A 3 tube, 2 A 3 tube", "1 2"],
  ["moved with their numbers", "1 A 3 tube, 2 A 3 tube", "2 A 3 tube, 1 A 3 tube", "1 0"],
  ["exchanged, by grade", "1 A 3 tube, 2 B 3 tube", "1 B 3 tube, 2 A 3 tube", "1 0"],
  ["exchanged, by resolution", "1 A! 3 tube, 2 A 3 tube", "1 A 3 tube, 2 A! 3 tube", "1 0"],
  ["exchanged, by receipt", "1 A!Ash 3 tube, 2 A!Wren 3 tube", "1 B!Wren 3 tube, 2 A!Ash 3 tube", "1 0"],
  ["ticked one after the other", "1 A 3 tube, 2 A! 3 tube", "1 A! 3 tube, 2 A! 3 tube", "0 1"],
  ["shifted as one is ticked", "1 A 3 tube, 2 A 3 tube", "2 A!Ash 3 tube, 3 A 3 tube", "0 1"],
  ["less the last", "1 A 3 tube, 2 A 3 tube", "1 A 3 tube", "0"],
  ["less the completed one", "1 A! 3 tube, 2 A 3 tube, 3 B 5 dig", "1 A 3 tube, 2 B 5 dig", "1 2"],
  ["less either", "1 A 3 tube, 2 A 3 tube, 3 B 5 dig", "1 A 3 tube, 2 B 5 dig", "new? 2"],
  ["at stations that shifted", "1 A 2 tube, 2 A 3 tube, 3 B 5 wet dig", "1 A 3 tube, 2 A 4 tube, 3 B 6 wet dig", "0 1 2"],
  ["at stations that were reversed", "1 A 2 tube, 2 C 4 tube", "1 A 4 tube, 2 C 2 tube", "0 1"],
  ["at shifted stations, with several words", "1 A 2 low wet tube, 2 A 3 low wet tube", "1 A 3 low wet tube, 2 A 4 low wet tube", "0 1"],
  ["where either stations or numbers shifted", "1 A 2 tube, 2 A 3 tube", "1 A 3 tube, 2 A 4 tube", "new? new?"],
])("leads with the same words, %s", (_, before, after, expected) => {
  const known = before.split(", ").map((text) => ({ lead: lead(text), removed: false }));
  const results = matchLeads(known, after.split(", ").map(lead), new Set(["c.s"])).map(
    (result) => `${result.known ? known.indexOf(result.known) : "new"}${result.doubt ? "?" : ""}`,
  );
  expect(results.join(" ")).toBe(expected);
});
