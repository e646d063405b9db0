import { expect, test } from "vitest";
import { english } from "../../../lib/base/languages/catalogues";
import { qmPage } from "../../../lib/output/exports/page";
import { qmRow } from "../../../lib/output/exports/rows";
import { matcher } from "../../../lib/model/filters/conditions";
import { parseFilter } from "../../../lib/model/filters/filter";
import { GRADE_MEANINGS, gradeMeaningsOf } from "../../../lib/model/qm/grades";
import { qmJson } from "../../../lib/model/json/qm-json";
import { leadText } from "../../../lib/model/qm/wording";
import { lead } from "../../output/exports/lead";

const found = (qm, params) => matcher(parseFilter(params))(qm);
const coded = (code) => lead({ grade: code, ownGrade: true, attributes: { code } });

test("an aside is found only with status=all, and is marked there", () => {
  const aside = lead({ aside: true, description: "", attributes: { explored: "80 m" } });
  expect(["", "open", "completed", "all"].filter((status) => found(aside, { status }))).toEqual(["all"]);
  expect(found({ ...aside, status: "completed" }, { status: "completed" })).toBe(true);
  expect(qmJson(aside).aside).toBe(true);
  expect(qmRow(aside).description).toBe("[not a lead; explored: 80 m]");
  expect(qmPage([aside], { caves: [], grades: {} }, english())).toContain("Not a lead");
});

test.each([
  ["climb", "CLIMB"],
  ["dig", "dig"],
  ["E,B", "e b"],
  ["", "-"],
])("the code %j is found as %j", (code, grade) => {
  expect([found(coded(code), { grade }), found(coded("P"), { grade })]).toEqual([true, false]);
});

test("a code has only the meaning that the repository gives it", () => {
  const meanings = { ...GRADE_MEANINGS, CLIMB: "Needs bolts" };
  expect(
    gradeMeaningsOf([coded("B"), coded("climb"), coded("7"), lead({ grade: "D" })], meanings, english()),
  ).toEqual([
    ["D", "A dig"],
    ["climb", "Needs bolts"],
  ]);
});

test("the place stands in for a missing description, and is searched", () => {
  const bare = lead({
    description: "",
    survey: "a.rr",
    nearestStation: "a.rr.1.10",
    surveyTitle: "Rotten Row",
  });
  expect(leadText(bare, english())).toBe("Lead at station 1.10 in Rotten Row");
  expect(leadText({ ...bare, nearestStation: "", surveyTitle: "" }, english())).toBe("Lead in rr");
  expect(found(bare, { q: "rotten" })).toBe(true);
});
