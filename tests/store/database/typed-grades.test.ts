import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { english } from "../../../lib/base/languages/catalogues";
import { matcher } from "../../../lib/model/filters/conditions";
import { parseFilter } from "../../../lib/model/filters/filter";
import { inUsualOrder } from "../../../lib/model/filters/order";
import { qmPage } from "../../../lib/output/exports/page";
import { listCaves } from "../../../lib/store/queries/caves";
import { facetsOf } from "../../../lib/store/queries/facets";
import { totalOf } from "../../../lib/store/queries/tally";
import { expedition, survey } from "../../support/expedition";

const lines = ["xc", "X", "A+", "XB", "(D)"].map(
  (grade, at) => `;QM${at + 1} ${grade} ${at + 1} - lead ${at}`,
);
const FILES = {
  "qmtrack.json": '{"grades": {"XB": "Needs bolts"}}',
  "caves/pot/pot.svx": survey("pot", lines),
  "caves/pot/qm.csv": "Number,Grade,Description\nC2031-pot-01,B/C,rift\n",
  "caves/hole/hole.th":
    'survey hole\ncentreline\n1 2 5 0 0\nstation 2 "slot" continuation attr code XA\nendcentreline\nendsurvey\n',
};
const grades = (qms) => qms.map(({ grade }) => grade);

test("the database files grades as the reader does, and a club's own stay apart", async () => {
  const camp = await expedition(FILES);
  const { qms, problems, grades: meanings } = await readRepository(camp.root);
  expect(problems.filter(({ code }) => code === "unknown-grade")).toEqual([]);
  for (const [grade, expected] of [
    [undefined, ["A+", "B/C", "(D)", "X", "xc", "XA", "XB"]],
    ["X", ["X", "xc"]],
    ["b,XC", ["B/C", "xc"]],
    ["xa,xb", ["XA", "XB"]],
  ]) {
    const filter = parseFilter({ grade });
    expect(grades(await camp.list({ grade }))).toEqual(expected);
    expect(grades(inUsualOrder(qms.filter(matcher(filter))))).toEqual(expected);
    expect(await totalOf(camp.db, filter)).toBe(expected.length);
  }
  const facets = await facetsOf(camp.db, parseFilter({}));
  expect(facets.grades.map(({ value, count }) => value + count).join()).toBe("A1,B1,D1,X2,XA1,XB1");
  const [pot] = await listCaves(camp.db);
  expect(pot.openByGrade.map(({ grade, count }) => grade + count).join()).toBe("A1,B1,D1,X2,XB1");
  const page = qmPage(await camp.list(), { caves: [], grades: meanings }, english());
  expect(page).toContain('data-grade="X">xc<');
  expect(page).toContain('data-grade="XA">XA<');
});

test("a ticked QM that an older release stored is filed anew, and its tick is still ready", async () => {
  // Defined, the grade is stored as it used to be: in upper case, and under itself.
  const camp = await expedition({ ...FILES, "qmtrack.json": '{"grades": {"XC": "Wet aven"}}' });
  const { id, grade } = await camp.named("QM1");
  expect(grade).toBe("XC");
  await camp.post(id, { type: "tick", outcome: "dead-end" });
  await camp.save("qmtrack.json", "{}");
  expect(await camp.list({ grade: "X", status: "completed" })).toMatchObject([
    { id, grade: "xc", pending: "ready", attention: null },
  ]);
});
