import { expect, test } from "vitest";
import { cavesWithQms, listCaves } from "../../../lib/store/queries/caves";
import { facetsOf } from "../../../lib/store/queries/facets";
import { pageOfQms } from "../../../lib/store/queries/qms";
import { parseFilter } from "../../../lib/model/filters/filter";
import { expedition, survey } from "../../support/expedition";

const FILES = {
  "caves/1/1.svx": survey("1", [";QM1 A 1.1 - pitch", ";QM2 B 1.2 - crawl", ";QM3 B 1.3 1.3 choke"]),
  "caves/2/2.svx": survey("2", [";QM4 A 2.1 - aven", ";QM5 C 2.2 - slot"], "2030.08.01"),
};

async function expectCountsToAgree(camp) {
  const caves = [...new Set((await camp.list()).map(({ cave }) => cave))];
  for (const status of ["open", "completed", "removed", "all"])
    for (const narrowed of [{}, { grade: "a,b" }, { year: "2031" }, { q: "l" }])
      for (const cave of ["", ...caves]) {
        const params = { status, cave, ...narrowed };
        const filter = parseFilter(params);
        const all = await camp.list(params);
        const page = await pageOfQms(camp.db, { filter, sort: [], limit: 2, offset: 1 });
        expect(page, JSON.stringify(params)).toEqual({ total: all.length, qms: all.slice(1, 3) });
        for (const { value, count } of (await facetsOf(camp.db, filter)).grades)
          expect(count).toBe((await camp.list({ ...params, grade: value })).length);
      }
}

test("counts agree with the lists after a tick, an edit and a removal, before and after they are merged", async () => {
  const camp = await expedition(FILES);
  await camp.post((await camp.named("QM1")).id, { type: "tick", outcome: "dead-end" });
  await expectCountsToAgree(camp);
  await camp.save("caves/2/2.svx", survey("2", [";QM4 B 2.1 - aven"], "2031.08.01"));
  await expectCountsToAgree(camp);
  expect(await camp.db.tally.count({ where: { count: { lte: 0 } } })).toBe(0);
  expect((await listCaves(camp.db)).map(({ open, completed }) => [open, completed])).toEqual([
    [1, 2],
    [1, 0],
  ]);

  await camp.save("caves/2/2.svx", survey("2", []));
  expect((await cavesWithQms(camp.db)).map(({ id }) => id)).toEqual([(await camp.named("QM1")).cave]);
});
