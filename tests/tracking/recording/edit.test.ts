import { expect, test } from "vitest";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { applyWriteBack } from "../../../lib/tracking/write-back/apply";
import { expedition, survey } from "../../support/expedition";

const rift = (line = ";QM1 A rift.3 - wide pitch", name = "rift") => survey(name, [line]);

async function campWith(text = rift()) {
  const camp = await expedition({ "rift.svx": text });
  const { id } = await camp.named("QM1");
  return {
    ...camp,
    id,
    now: () => camp.detail(id),
    edit: (body) => camp.post(id, { type: "edit", ...body }),
  };
}

test("lists follow a correction, which says what it replaced and can be undone", async () => {
  const camp = await campWith();
  const { event, qm } = await camp.edit({ grade: "c", description: "needs a\ndrill", nearestStation: "5" });
  expect(event.from).toEqual({ grade: "A", description: "wide pitch", nearestStation: "rift.3" });
  expect(qm).toMatchObject({
    grade: "C",
    description: "needs a drill",
    nearestStation: "rift.5",
    status: "open",
    pending: "ready",
  });
  expect(await camp.list({ grade: "C", q: "drill" })).toHaveLength(1);
  expect(await camp.list({ grade: "A" })).toEqual([]);

  await camp.post(camp.id, { type: "undo", undoes: event.id });
  expect(await camp.now()).toMatchObject({ grade: "A", nearestStation: "rift.3", pending: null });
});

test("what a new lead could not have is refused", async () => {
  const camp = await campWith();
  await expect(camp.edit({ grade: "Q" })).rejects.toThrow('grade "Q" is not one of');
  await expect(camp.edit({ nearestStation: "rift.77" })).rejects.toThrow("has no station 77");
  await expect(camp.edit({ description: " " })).rejects.toThrow("description is empty");
  expect(() => camp.edit({ note: "nothing" })).toThrow("an edit needs a grade");
  expect((await camp.now()).events).toEqual([]);
  await camp.post(camp.id, { type: "tick", resolutionStation: "rift.6" });
  await expect(camp.edit({ nearestStation: "6" })).rejects.toThrow("would mean a dead end");
});

test("corrections that knew nothing of each other merge by field, and are asked about where they differ", async () => {
  const camp = await campWith();
  await camp.edit({ grade: "B", basedOn: null });
  expect(
    (await camp.edit({ description: "narrow pitch", by: "Ash", basedOn: null })).qm.attention,
  ).toBeNull();
  const { qm, warning } = await camp.edit({ grade: "C", by: "Tansy", basedOn: null });
  expect(qm).toMatchObject({
    grade: "B",
    description: "narrow pitch",
    attention: "disagreement",
    pending: "disputed",
  });
  expect(warning).toContain("Both are kept");

  const settled = await camp.edit({ grade: "C", by: "Tansy", basedOn: qm.latestEvent });
  expect(settled.qm).toMatchObject({ grade: "C", attention: null, pending: "ready" });
});

test("a late correction does not overrule a change by hand that its author had not seen", async () => {
  const camp = await campWith();
  await camp.save("rift.svx", rift(";QM1 B rift.3 - wide pitch"));
  expect((await camp.edit({ description: "wet pitch", basedOn: null })).qm.attention).toBeNull();
  const { event, qm } = await camp.edit({ grade: "C", basedOn: null });
  expect([event.from, qm.attention]).toEqual([{ grade: "A" }, "disagreement"]);

  expect((await camp.edit({ grade: "C" })).qm.attention).toBeNull();

  await camp.edit({ grade: "B" });
  await camp.save("rift.svx", rift(";QM1 D rift.3 - wide pitch"));
  expect(await camp.now()).toMatchObject({ grade: "D", attention: null });
});

test("a corrected station follows the renaming of its survey, also through a backup", async () => {
  const camp = await campWith();
  await camp.edit({ nearestStation: "rift.5" });
  const backup = parseBackup(Buffer.from(JSON.stringify(await makeBackup(camp.db))), "backup.json");
  const renamed = rift(";QM1 A chasm.3 - wide pitch", "chasm");
  await camp.save("rift.svx", renamed);
  const expected = { nearestStation: "chasm.5", pending: "ready", attention: null };
  expect(await camp.now()).toMatchObject(expected);

  const other = await campWith(renamed);
  await restoreBackup(other.db, backup);
  expect(await other.now()).toMatchObject(expected);
});

test("a correction of a lead that has gone is stranded, and moves with its history", async () => {
  const camp = await campWith();
  await camp.edit({ grade: "C" });
  await camp.save("rift.svx", rift(";QM7 B rift.8 - sandy tube"));
  expect((await camp.now()).attention).toBe("stranded");
  const heir = await camp.named("QM7");
  await camp.post(camp.id, { type: "settle", moveTo: heir.id });
  expect(await camp.detail(heir.id)).toMatchObject({ grade: "C", pending: "ready", attention: null });
  expect((await camp.now()).attention).toBeNull();
});

test("a new lead is compared with the others as they are corrected", async () => {
  const camp = await campWith();
  const add = (fields) => addLead(camp.db, parseLeadRequest({ by: "Ash", survey: "rift", ...fields }));
  const corrected = { grade: "C", description: "needs a drill", nearestStation: "5" };
  await camp.edit(corrected);
  expect((await add(corrected)).id).toBe(camp.id);

  const asItWas = { grade: "A", description: "wide pitch", nearestStation: "3" };
  const second = await add(asItWas);
  expect(second).toMatchObject({ name: "QM2", nearestStation: "rift.3" });
  await camp.post(second.id, { type: "edit", grade: "B" });
  expect((await add(asItWas)).id).toBe(second.id);

  await applyWriteBack(camp.db);
  await camp.ingest();
  expect(await camp.list()).toMatchObject([
    { id: second.id, grade: "B", pending: null, attention: null },
    { id: camp.id, grade: "C", pending: null, attention: null },
  ]);
});

test("a Therion lead is not added at the station to which another is being moved", async () => {
  const lines = ["survey tarn", "centreline", "1 2 5 0 0", "2 3 5 0 0", 'station 3 "slot" continuation'];
  const camp = await expedition({ "tarn.th": [...lines, "endcentreline", "endsurvey", ""].join("\n") });
  await camp.post((await camp.list())[0]!.id, { type: "edit", nearestStation: "1" });
  const lead = { by: "Ash", survey: "tarn", nearestStation: "1", grade: "B", description: "aven" };
  await expect(addLead(camp.db, parseLeadRequest(lead))).rejects.toThrow("Therion keeps only one");
});

test("a corrected station keeps its name here when a backup comes back from files that have renamed its survey", async () => {
  const [camp, club] = [await campWith(), await campWith(rift(";QM1 A chasm.3 - wide pitch", "chasm"))];
  const exchange = async () => {
    await restoreBackup(club.db, await makeBackup(camp.db));
    await restoreBackup(camp.db, await makeBackup(club.db));
    return [(await camp.now()).nearestStation, (await club.now()).nearestStation];
  };
  await camp.edit({ nearestStation: "5" });
  expect(await exchange()).toEqual(["rift.5", "chasm.5"]);
  await club.edit({ grade: "B" });
  expect(await exchange()).toEqual(["rift.5", "chasm.5"]);
  await club.edit({ nearestStation: "6" });
  expect(await exchange()).toEqual(["rift.6", "chasm.6"]);
  await camp.edit({ nearestStation: "7" });
  expect(await exchange()).toEqual(["rift.7", "chasm.7"]);
  expect(await exchange()).toEqual(["rift.7", "chasm.7"]);
  expect([(await camp.now()).attention, (await club.now()).attention]).toEqual([null, null]);
});
