import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { attentionItems } from "../../../lib/store/queries/attention";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { renameInSaves, RENAMINGS } from "../../git/renaming";
import { expedition, survey } from "../../support/expedition";

const adding = (db) => (body) => addLead(db, parseLeadRequest({ by: "Wren", ...body }));

function orders(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item) =>
    orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

test.each(
  RENAMINGS.flatMap(({ name, ...cave }) =>
    orders([0, 2, 3]).map((order) => [name, order.toSpliced(2, 0, 1).join(""), cave]),
  ),
)("%s: a survey is renamed by saves in the order %s", async (_, order, cave) => {
  const camp = await expedition(cave.files);
  const saves = [...order].map((index) => cave.saves[index]);
  await renameInSaves(cave, saves, { ...camp, add: adding(camp.db) });
  expect(await attentionItems(camp.db)).toEqual([]);
  await camp.db.$disconnect();
});

test("an unwritten lead follows its survey's QMs when survey and file are renamed at once", async () => {
  const camp = await expedition({ "rift.svx": survey("rift", [";QM1 A rift.2 - pitch in the floor"]) });
  const { id } = await adding(camp.db)({
    survey: "rift",
    nearestStation: "3",
    grade: "B",
    description: "aven",
  });
  rmSync(join(camp.root, "rift.svx"));
  await camp.save("slot.svx", survey("slot", [";QM1 A slot.2 - pitch in the floor"]));
  expect((await camp.list()).find((qm) => qm.id === id)).toMatchObject({ survey: "slot", file: "slot.svx" });
});

test("in a long run of like leads, lines that renumbering leaves as they were do not keep their ids", async () => {
  const tubes = (first) => Array.from({ length: 12 }, (_, index) => `;QM${first + index} C rift.3 - tube`);
  const camp = await expedition({ "rift.svx": survey("rift", tubes(1)) });
  const { id } = await camp.named("QM6");
  await camp.save("rift.svx", survey("rift", [";QM1 A rift.1 - dig", ...tubes(2)]));
  expect((await camp.named("QM7")).id).toBe(id);
});

test("a like lead that did not change is not counted as changed", async () => {
  const lines = (grade) => [";QM1 C rift.3 - tube", ...Array(12).fill(""), `;QM2 ${grade} rift.3 - tube`];
  const camp = await expedition({ "rift.svx": survey("rift", lines("C")) });
  expect(await camp.save("rift.svx", survey("rift", lines("A")))).toMatchObject({
    added: 0,
    changed: 1,
    removed: 0,
  });
});
