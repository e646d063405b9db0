import { expect, test } from "vitest";
import { matchLeads } from "../../../lib/analysis/identity/match";

/** A point in `file`, whose first folder names its cave and survey. */
function point(file, { text = "aven", scrap = "s1", station = "2", x = 110 } = {}) {
  const [cave] = file.split("/");
  return {
    format: "therion-point",
    status: "open",
    cave,
    survey: cave,
    name: "QM",
    grade: "",
    date: null,
    nearestStation: station && `${cave}.${station}`,
    stationKnown: station !== "",
    description: text,
    file,
    drawn: { scrap, x, y: 10, stationAt: station ? [100, 0] : undefined },
  };
}
const bare = { text: "", station: "" };
const loose = (file) => ({ ...point(file), survey: "" });

// prettier-ignore
test.each([
  ["in another cave, file and scrap", [point("a/p.th2")], [point("b/q.th2", { scrap: "s2" })], "0"],
  ["with no text", [point("a/p.th2", { text: "" })], [point("b/q.th2", { text: "", scrap: "s2" })], "0"],
  ["with only its scrap's name", [point("a/p.th2", bare)], [point("b/q.th2", bare)], "0"],
  ["with only its coordinates", [point("a/p.th2", bare)], [point("b/q.th2", { ...bare, scrap: "s2" })], "new?"],
  ["at a station of another name", [point("a/p.th2")], [point("b/p.th2", { station: "7" })], "new?"],
  ["beside one that was nudged", [point("a/p.th2"), point("a/p.th2", { x: 150, text: "" })], [point("b/p.th2"), point("b/p.th2", { x: 152, text: "" })], "0 1"],
  ["with its copy", [point("a/old/p.th2"), point("a/new/p.th2")], [point("b/new/p.th2"), point("b/old/p.th2")], "1 0"],
  ["to two places", [point("a/p.th2")], [point("b/p.th2"), point("c/p.th2")], "new? new?"],
  ["to two places outside any survey", [loose("a/p.th2")], [loose("b/p.th2"), loose("c/p.th2")], "new? new?"],
  ["as a copy, while the original is nudged", [point("a/p.th2", { text: "" })], [point("b/p.th2", { text: "" }), point("a/p.th2", { text: "", x: 112 })], "new 0"],
])("a point that turns up %s", (_, before, after, expected) => {
  const known = before.map((lead) => ({ lead, removed: false }));
  const results = matchLeads(known, after, new Set(after.map(({ survey }) => survey))).map(
    (result) => `${result.known ? known.indexOf(result.known) : "new"}${result.doubt ? "?" : ""}`,
  );
  expect(results.join(" ")).toBe(expected);
});

test("a point that was away for a save is itself in its new folder", () => {
  const known = { lead: point("a/p.th2"), removed: true };
  expect(matchLeads([known], [point("b/p.th2")], new Set(["b"]))).toEqual([{ known, doubt: undefined }]);
});
