import { expect, test } from "vitest";
import { qmJson } from "../../../lib/model/json/qm-json";
import { countSuggestions } from "../../../lib/store/queries/suggestions";
import { expedition, survey } from "../../support/expedition";

const DONE = "p12, dropped by Wren in 2031";
const rift = (description) => survey("rift", [`;QM1 A rift.2 - ${description}`, ";QM2 B rift.3 - low crawl"]);

test("a lead that is described as done stays open, and is flagged until someone answers those words", async () => {
  const camp = await expedition({ "rift.svx": rift(DONE) });
  const flagged = async () =>
    (await camp.list({ status: "open" })).filter((qm) => qm.saidDone).map(({ name }) => name);
  const { id } = await camp.named("QM1");
  expect(await flagged()).toEqual(["QM1"]);
  expect(await countSuggestions(camp.db)).toBe(1);

  const { event } = await camp.post(id, { type: "keep-open" });
  expect(await flagged()).toEqual([]);
  await camp.post(id, { type: "undo", undoes: event.id });
  expect(await flagged()).toEqual(["QM1"]);

  await camp.post(id, { type: "keep-open" });
  await camp.save("rift.svx", `; moved down a line\n${rift(DONE)}`);
  expect(await camp.named("QM1")).toMatchObject({ status: "open", pending: null, saidDone: undefined });
  await camp.save("rift.svx", rift(`${DONE}, now surveyed`));
  expect(await flagged()).toEqual(["QM1"]);

  await camp.post(id, { type: "tick", outcome: "dead-end" });
  expect(await countSuggestions(camp.db)).toBe(0);
  await expect(camp.post(id, { type: "keep-open" })).rejects.toThrow("is completed");
  await expect(camp.post((await camp.named("QM2")).id, { type: "keep-open" })).rejects.toThrow(
    "does not say",
  );
});

test("kinds and the flag follow a correction", async () => {
  const camp = await expedition({ "rift.svx": rift(DONE) });
  const { qm } = await camp.post((await camp.named("QM1")).id, { type: "edit", description: "drafting dig" });
  expect(qmJson(qm)).toMatchObject({ kinds: ["dig", "draught"], saidDone: undefined });
  expect(await camp.list({ kind: "pitch" })).toEqual([]);
  expect(await camp.list({ kind: "dig" })).toMatchObject([{ name: "QM1" }]);
});
