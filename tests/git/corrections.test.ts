import { expect, test } from "vitest";
import { makeBackup } from "../../lib/tracking/backup/make";
import { restoreBackup } from "../../lib/tracking/backup/restore";
import { patchOf } from "../../lib/tracking/write-back/patch";
import { planWriteBack } from "../../lib/tracking/write-back/plan";
import { expedition, survey } from "../support/expedition";
import { gitIn } from "../support/git";
import { writingCamp } from "../tracking/write-back/camp";

const RIFT = survey("rift", [";QM1 A rift.3 - wide pitch", ";QM2 A rift.3 - wide pitch"]);
const THERION = `survey rift
  centreline
    data normal from to length compass clino
    3 4 5.0 90 0
    4 5 5.0 90 0
    station 3 "wide pitch" continuation attr code A
  endcentreline
endsurvey
`;
const FORMATS = [
  { file: "rift.svx", text: RIFT },
  { file: "rift.th", text: THERION },
];
const BEFORE = { grade: "A", description: "wide pitch", nearestStation: "rift.3" };
const AFTER = { grade: "C", description: "needs a drill", nearestStation: "rift.5" };
const CALM = { status: "open", attention: null, problems: [] };

async function underGit({ file, text } = FORMATS[0]) {
  const camp = await writingCamp({ [file]: text });
  const repository = gitIn(camp.root);
  repository.init();
  const { id } = (await camp.list()).sort((a, b) => a.line - b.line)[0];
  return {
    ...camp,
    id,
    now: () => camp.detail(id),
    edit: async (body) => (await camp.post(id, { type: "edit", ...body })).event,
    byHand: (from, to) => camp.save(file, camp.read(file).replace(from, to)),
    patch: async () => patchOf((await planWriteBack(camp.db)).edits),
    async arrives(patch) {
      expect(repository.apply(patch)).toBe(true);
      await camp.ingest();
    },
    async git(...args) {
      repository.run(...args);
      await camp.ingest();
    },
  };
}

test.each(FORMATS)(
  "a lead in $file keeps its id as a correction of everything is written, stashed and brought back",
  async (format) => {
    const camp = await underGit(format);
    const ids = async () => (await camp.list()).map(({ id }) => id).sort();
    const known = await ids();
    await camp.edit(AFTER);
    await camp.apply();
    expect(await camp.now()).toMatchObject({ ...AFTER, ...CALM, pending: null });
    await camp.git("stash");
    expect(await camp.now()).toMatchObject({ ...AFTER, ...CALM, pending: "ready" });
    await camp.git("stash", "pop");
    expect(await camp.now()).toMatchObject({ ...AFTER, ...CALM, pending: null });
    expect(await ids()).toEqual(known);

    await camp.byHand("needs a drill", "needs a big drill");
    expect(await camp.now()).toMatchObject({ description: "needs a big drill", ...CALM, pending: null });
  },
);

test("a line that is changed back beside its receipt decides, and a new value with no receipt is asked about", async () => {
  const camp = await underGit();
  await camp.edit({ grade: "C" });
  await camp.apply();
  await camp.byHand(";QM1 C", ";QM1 A");
  expect(await camp.now()).toMatchObject({ grade: "A", ...CALM, pending: null });

  await camp.git("checkout", ".");
  await camp.byHand(";QM1 A", ";QM1 B");
  expect((await camp.now()).disputes).toMatchObject([
    { field: "grade", sides: [{ value: "B", event: null }, { value: "C" }] },
  ]);
  expect((await camp.apply()).edits).toEqual([]);
  await camp.edit({ grade: "C" });
  await camp.apply();
  expect(await camp.now()).toMatchObject({ grade: "C", ...CALM, pending: null });
});

test("a patch that arrives after an undo, or after a newer correction, is no news", async () => {
  const camp = await underGit();
  const first = await camp.edit(AFTER);
  const patch = await camp.patch();
  await camp.post(camp.id, { type: "undo", undoes: first.id });
  await camp.arrives(patch);
  expect(await camp.now()).toMatchObject({ ...BEFORE, ...CALM, pending: "ready" });
  await camp.apply();
  expect(await camp.now()).toMatchObject({ ...BEFORE, ...CALM, pending: null });

  await camp.edit({ grade: "B" });
  const second = await camp.patch();
  await camp.edit({ grade: "D" });
  await camp.arrives(second);
  expect(await camp.now()).toMatchObject({ grade: "D", ...CALM, pending: "ready" });
  await camp.apply();
  expect(camp.read("rift.svx")).toContain(";QM1 D rift.3");
});

test("a tick that waits for its station neither holds up a correction nor is upset by it", async () => {
  const camp = await underGit();
  await camp.post(camp.id, { type: "tick", outcome: "pushed" });
  await camp.edit(AFTER);
  await camp.apply();
  expect(camp.read("rift.svx")).toContain(";QM1 C rift.5 - needs a drill");
  expect(await camp.now()).toMatchObject({ pending: "needs-station", attention: null });

  await camp.post(camp.id, { type: "tick", outcome: "dead-end" });
  await camp.git("stash");
  expect(await camp.now()).toMatchObject({ pending: "ready", attention: null });
  await camp.apply();
  expect(camp.read("rift.svx")).toMatch(/;QM1 C rift\.5 rift\.5 +needs a drill/);
  expect(await camp.now()).toMatchObject({ ...AFTER, outcome: "dead-end", pending: null, attention: null });
});

test.each(FORMATS)(
  "a lead that is added to $file is written as it was corrected, and waits again after a stash",
  async (format) => {
    const camp = await underGit(format);
    const { id } = await camp.add({ survey: "rift", nearestStation: "4", description: "low crawl" });
    await camp.post(id, { type: "edit", ...AFTER });
    await camp.apply();
    expect(await camp.detail(id)).toMatchObject({ ...AFTER, ...CALM, pending: null });
    await camp.git("stash");
    expect(await camp.detail(id)).toMatchObject({ ...AFTER, ...CALM, line: 0, pending: "ready" });
    await camp.apply();
    expect(await camp.detail(id)).toMatchObject({ ...AFTER, ...CALM, pending: null });
  },
);

test("a backup finds its lead in files that have since taken the correction", async () => {
  const camp = await underGit();
  await camp.edit(AFTER);
  const backup = await makeBackup(camp.db);
  await camp.apply();
  const club = await expedition({ "rift.svx": camp.read("rift.svx") });
  expect(await restoreBackup(club.db, backup)).toEqual({ added: 1, already: 0, missing: [] });
  await club.save("rift.svx", RIFT);
  expect(await club.named("QM1")).toMatchObject({ ...AFTER, ...CALM, pending: "ready" });
});

test("a row of a sheet, which has no receipts, keeps its id too", async () => {
  const camp = await writingCamp({
    "rift.svx": survey("rift", []),
    "leads.csv": "Station,Grade,Description,Done\nrift.3,A,wide pitch,\nrift.4,B,low crawl,\n",
  });
  const repository = gitIn(camp.root);
  repository.init();
  const [{ id }] = await camp.list({ q: "pitch" });
  const { event } = await camp.post(id, { type: "edit", ...AFTER });
  await camp.apply();
  expect(await camp.detail(id)).toMatchObject({ ...AFTER, ...CALM, pending: null });
  await expect(camp.post(id, { type: "undo", undoes: event.id })).rejects.toThrow("correct it again");
  repository.run("stash");
  await camp.ingest();
  expect(await camp.detail(id)).toMatchObject({ ...AFTER, ...CALM, pending: "ready" });
  expect(await camp.list()).toHaveLength(2);
});

test("one of two drawn leads with no text is described", async () => {
  const plan = `scrap plan
point 0 0 station -name 3
point 100 0 station -name 4
point 5 5 continuation
point 9 -8 continuation
endscrap
`;
  const text = THERION.replace(/ +station 3.*\n/, "").replace("endsurvey", "input rift.th2\nendsurvey");
  const camp = await writingCamp({ "rift.th": text, "rift.th2": plan });
  const repository = gitIn(camp.root);
  repository.init();
  const [{ id }, other] = await camp.list();
  const described = { grade: "C", description: "needs a drill" };
  await expect(camp.post(id, { type: "edit", nearestStation: "5" })).rejects.toThrow();
  await camp.post(id, { type: "edit", ...described });
  await camp.apply();
  expect(await camp.detail(id)).toMatchObject({ ...described, ...CALM, pending: null });
  repository.run("stash");
  await camp.ingest();
  expect(await camp.detail(id)).toMatchObject({ ...described, ...CALM, pending: "ready" });
  expect(await camp.detail(other.id)).toMatchObject({ description: "", ...CALM, events: [] });
});
