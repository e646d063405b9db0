import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { allQms } from "../../../lib/store/queries/qms";
import { facetsOf } from "../../../lib/store/queries/facets";
import { totalOf } from "../../../lib/store/queries/tally";
import { KINDS } from "../../../lib/model/kinds/kind";
import { matcher } from "../../../lib/model/filters/conditions";
import { parseFilter } from "../../../lib/model/filters/filter";
import { inUsualOrder } from "../../../lib/model/filters/order";
import { parseSort } from "../../../lib/model/filters/sort";
import { readRepository } from "../../../lib/analysis/repository/read";
import { expedition, survey } from "../../support/expedition";

let camp;
beforeAll(async () => {
  camp = await expedition({
    "caves-9/1/1.svx": "*begin 1\n*include a_b\n*include axb\n*end 1\n",
    "caves-9/1/a_b.svx": survey("a_b", [
      ";QM10 A a_b.1 - Große HÖHLE, p20, drafty",
      ";QM2 c a_b.2 a_b.2 100% choked",
    ]),
    "caves-9/1/axb.svx": survey("axb", [";QM1 X axb.1 - 100m aven; it's wet"], "2030.08"),
    "caves-9/2/2.svx": "*begin 2\n1 2 3 4 5\n;QM3 A 2.1 - back\\slash in the hohle; no draught\n*end 2\n",
  });
});

test.each([
  [{ q: "höhle" }, "QM10 QM3"],
  [{ q: "grosse hohle" }, "QM10"],
  [{ q: "100%" }, "QM2"],
  [{ q: "\\" }, "QM3"],
  [{ q: "'; --" }, ""],
  [{ survey: "A_B" }, "QM10 QM2"],
  [{ survey: "1", grade: "x,c" }, "QM2 QM1"],
  [{ q: "draught" }, "QM10 QM3"],
  [{ q: "Draft" }, "QM10 QM3"],
  [{ q: "draughty" }, "QM10"],
  [{ q: "draug" }, "QM3"],
  [{ kind: "draught" }, "QM10"],
  [{ kind: "Draft, water" }, "QM10 QM1"],
  [{ kind: "pitch", cave: "9-2" }, ""],
  [{ year: "2030" }, "QM1"],
  [{ cave: "9-2,9-7" }, "QM3"],
  [{ status: "completed" }, "QM2"],
])("%j", async (params, names) => {
  expect((await camp.list(params)).map(({ name }) => name).join(" ")).toBe(names);
});

test("an unknown kind is refused, with those that there are", () => {
  expect(() => parseFilter({ kind: "pitch,boulder" })).toThrow('kind "boulder" is not one of pitch, climb,');
});

test("numbers sort as numbers, and undated QMs come last both ways", async () => {
  const names = async (sort) =>
    (await allQms(camp.db, { filter: parseFilter({ status: "all" }), sort: parseSort(sort) })).map(
      ({ name }) => name,
    );
  expect(await names("name")).toEqual(["QM1", "QM2", "QM3", "QM10"]);
  expect(await names("-date,name")).toEqual(["QM2", "QM10", "QM1", "QM3"]);
});

test("the database and the command line give the same rows in the same order", async () => {
  const { qms } = await readRepository(camp.root);
  const params = fc.record(
    {
      cave: fc.constantFrom("9-1", "9-2,9-1", "9"),
      grade: fc.constantFrom("a", "A,X", "dig"),
      survey: fc.constantFrom("a_b", "1", "1.axb", "%"),
      year: fc.constantFrom("2030", "2031"),
      kind: fc.subarray(KINDS).map(String),
      q: fc.oneof(
        fc.string({ unit: fc.constantFrom(..."ahoÖ1%_\\ \0"), maxLength: 3 }),
        fc.constantFrom("draft", "draughty"),
      ),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(params, fc.constantFrom("open", "all"), async (given, status) => {
      const fromFiles = inUsualOrder(qms.filter(matcher(parseFilter({ ...given, status }))));
      expect((await camp.list({ ...given, status })).map(({ name }) => name)).toEqual(
        fromFiles.map(({ name }) => name),
      );
      const countWith = (other) => qms.filter(matcher(parseFilter({ ...given, status, ...other }))).length;
      const { total, kinds, grades } = await facetsOf(camp.db, parseFilter({ ...given, status }));
      expect(total).toBe(fromFiles.length);
      expect(kinds).toEqual(
        KINDS.map((value) => ({ value, count: countWith({ kind: value }) })).filter(({ count }) => count > 0),
      );
      expect(grades.reduce((sum, { count }) => sum + count, 0)).toBe(countWith({ grade: "" }));
      expect(await totalOf(camp.db, parseFilter({ ...given, status }))).toBe(fromFiles.length);
    }),
    { seed: 7, numRuns: 200 },
  );
});
