import fc from "fast-check";
import { expect, test } from "vitest";
import { matchLeads } from "../../../lib/analysis/identity/match";

/** Stations 0, 1, 2 … stand every 100 along the x axis. */
function lead(
  [x, y, description = ""],
  { scrap = "s1", shift = [0, 0], survey = "c.rift", bare = false } = {},
) {
  const station = Math.round(x / 100);
  const stationAt = bare ? undefined : [station * 100 + shift[0], shift[1]];
  return {
    format: "therion-point",
    status: "open",
    cave: "c",
    survey,
    name: `C${station}`,
    grade: "",
    date: null,
    nearestStation: bare ? "" : `${survey}.${station}`,
    stationKnown: !bare,
    description,
    file: "rift.th2",
    drawn: { scrap, x: x + shift[0], y: y + shift[1], stationAt },
  };
}

/** For each point after, the index of the point before that it is; `?` marks a doubt. */
function match(before, after, change = {}) {
  const known = before.map((point) => ({ lead: lead(point, { bare: change.bare }), removed: false }));
  const found = after.map((point) => lead(point, change));
  return matchLeads(known, found, new Set([change.survey ?? "c.rift"])).map(
    (result) => `${result.known ? known.indexOf(result.known) : "new"}${result.doubt ? "?" : ""}`,
  );
}

// prettier-ignore
test.each([
  ["moved a little", [[0, 10], [0, 40]], [[2, 42], [1, 12]], "1 0"],
  ["moved to another station, with text", [[0, 10, "aven"]], [[500, 10, "aven"]], "0"],
  ["moved to another station, with none", [[0, 10], [0, 40]], [[500, 10], [0, 40]], "0? 1"],
  ["given text", [[0, 10], [0, 20]], [[0, 10], [0, 20, "aven"]], "0 1"],
  ["given text and nudged", [[0, 10]], [[3, 12, "aven"]], "0"],
  ["beside a deleted one", [[0, 10], [0, 12]], [[0, 12]], "1"],
  ["nudged beside a deleted one", [[0, 10], [0, 40]], [[0, 38]], "1?"],
  ["half way to a deleted one", [[0, 10], [0, 40]], [[0, 25]], "new?"],
  ["beside a new one", [[0, 10]], [[0, 11], [0, 10]], "new 0"],
  ["replaced by another", [[0, 10, "wet aven"]], [[300, 10, "dig"]], "new"],
  ["shifted onto its neighbour's place", [[0, 10], [0, 20]], [[0, 10], [0, 20]], "0 1", { shift: [0, 10] }],
  ["the same with no stations", [[0, 10], [0, 20]], [[0, 20], [0, 10]], "1 0", { shift: [0, 10], bare: true }],
  ["nudged in a renamed scrap", [[0, 10], [0, 40]], [[0, 10], [2, 41]], "0 1", { scrap: "s2" }],
  ["in a renamed survey", [[0, 10], [0, 40]], [[0, 40], [0, 10]], "1 0", { survey: "c.slot" }],
])("a point %s", (_, before, after, expected, change = {}) => {
  expect(match(before, after, change).join(" ")).toBe(expected);
});

test("points keep their ids through any mix of redrawing, and none takes a deleted one's", () => {
  const point = fc.record({
    cell: fc.nat(29),
    text: fc.constantFrom("", "", "aven", "dig in floor"),
    fate: fc.constantFrom("kept", "kept", "nudged", "worded", "deleted"),
    nudge: fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 })),
    order: fc.nat(),
  });
  const whole = fc.constantFrom({}, { scrap: "s2" }, { shift: [30, 0] }, { shift: [-812.3, 77.7] });
  fc.assert(
    fc.property(fc.uniqueArray(point, { selector: ({ cell }) => cell }), whole, (points, change) => {
      const before = points.map(({ cell, text }) => [(cell % 10) * 30, Math.floor(cell / 10) * 30, text]);
      const left = points
        .map((each, index) => ({ ...each, index }))
        .filter(({ fate }) => fate !== "deleted")
        .sort((a, b) => a.order - b.order);
      const after = left.map(({ index, fate, nudge }) => {
        const [x, y, text] = before[index];
        if (fate === "nudged") return [x + nudge[0], y + nudge[1], text];
        return [x, y, fate === "worded" ? text || "window" : text];
      });
      match(before, after, change).forEach((result, at) => {
        // With its scrap renamed too, a moved point may be too much to call, but is never taken for another.
        const unsure = change.scrap && left[at].fate === "nudged" ? ["new?"] : [];
        expect([`${left[at].index}`, `${left[at].index}?`, ...unsure]).toContain(result);
      });
    }),
    { seed: 6, numRuns: 1000 },
  );
});
