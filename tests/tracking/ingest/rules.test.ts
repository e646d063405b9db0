import { renameSync, rmSync, truncateSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ingestStatus } from "../../../lib/store/queries/ingest-status";
import { listProblems } from "../../../lib/store/queries/problems";
import { expedition, survey } from "../../support/expedition";

const FILE = "caves-9/1/rift.svx";
const PITCH = ";QM1 A rift.3 - pitch in the floor";
const CRAWL = ";QM2 C rift.5 - low sandy crawl";
const start = (...lines) => expedition({ [FILE]: survey("rift", lines) });
const types = async (camp, id) =>
  (await camp.detail(id)).events.map(({ source, type }) => `${source} ${type}`);
const problemCodes = async (db) =>
  (await listProblems(db, { limit: 99, offset: 0 })).problems.map(({ code }) => code);

describe("what people did is never rewritten", () => {
  test("an ingest keeps ticks and notes", async () => {
    const camp = await start(PITCH, CRAWL);
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "tick", outcome: "dead-end", note: "choked" });
    await camp.post(id, { type: "note", note: "bolts left in" });
    const before = await camp.detail(id);
    await camp.save(FILE, survey("rift", [CRAWL, PITCH]));
    expect(await camp.detail(id)).toMatchObject({
      status: "completed",
      line: before.line + 1,
      events: before.events,
    });
  });

  test("the database itself refuses to change the log", async () => {
    const camp = await start(PITCH);
    await camp.post((await camp.named("QM1")).id, { type: "tick" });
    await expect(camp.db.event.deleteMany()).rejects.toThrow(/append-only/);
    await expect(camp.db.event.updateMany({ data: { by: "Nobody" } })).rejects.toThrow(/append-only/);
  });

  test("an ingest of the same files changes nothing", async () => {
    const camp = await start(PITCH, CRAWL);
    expect(await camp.ingest()).toMatchObject({ qms: 2, added: 0, changed: 0, removed: 0 });
    expect(await camp.db.event.count()).toBe(0);
  });
});

describe("a decision is overruled only by someone who could have known of it", () => {
  test("a reopened QM stays open, and a new resolution with no receipt is asked about", async () => {
    const camp = await start(";QM1 A rift.3 rift.3 pitch in the floor");
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "reopen" });
    await camp.save(FILE, survey("rift", [";QM1 B rift.3 rift.3 pitch in the floor, 20m"]));
    expect(await camp.detail(id)).toMatchObject({ status: "open", grade: "B", resolutionStation: null });
    await camp.save(FILE, survey("rift", [";QM1 B rift.3 rift.9 pitch in the floor, 20m"]));
    expect(await camp.detail(id)).toMatchObject({ status: "open", attention: "disagreement" });
    expect(await types(camp, id)).toEqual(["app reopen", "file edit", "file tick"]);
    await camp.save(FILE, survey("rift", [";QM1 B rift.3 rift.3 pitch in the floor, 20m"]));
    expect((await camp.detail(id)).attention).toBe("disagreement");
  });

  test("renaming the survey of a reopened dead end is no change of resolution", async () => {
    const camp = await start(";QM1 A rift.3 rift.3 pitch in the floor");
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "reopen" });
    await camp.save(FILE, survey("slot", [";QM1 A slot.3 slot.3 pitch in the floor"]));
    expect(await camp.detail(id)).toMatchObject({ survey: "slot", status: "open" });
  });

  const BLIND = ";QM1 A rift.3 rift.3 pitch in the floor";
  const PUSHED = ";QM1 A rift.3 rift.9 pitch in the floor";
  const RECEIPT = "; Ticked 2031-08-02 by Zoe: dead end; too tight";

  // prettier-ignore
  test.each([
    ["only returns to what it was", [[BLIND], [PITCH]], "dead-end", "ready", null],
    ["is reopened beside the receipt", [[BLIND, RECEIPT], [PITCH, RECEIPT]], null, null, null],
    ["is reopened beside the receipt, unseen until then", [[PITCH, RECEIPT]], null, null, null],
    ["is reopened and then pushed beside the receipt", [[BLIND, RECEIPT], [PITCH, RECEIPT], [PUSHED, RECEIPT]], "pushed", null, null],
    ["is reopened beside the receipt, and that edit is stashed", [[PITCH, RECEIPT], [BLIND, RECEIPT]], null, "disputed", "disagreement"],
    ["is reopened beside the receipt, stashed and brought back", [[PITCH, RECEIPT], [BLIND, RECEIPT], [PITCH, RECEIPT]], null, null, null],
    ["is reopened beside someone else's receipt", [[PITCH, RECEIPT.replace("Zoe", "Ash")]], null, "disputed", "disagreement"],
  ])("a ticked line that %s", async (_name, saves, outcome, pending, attention) => {
    const camp = await start(PITCH);
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "tick", outcome: "dead-end", by: "Zoë", date: "2031-08-02", note: "too tight" });
    for (const lines of saves) await camp.save(FILE, survey("rift", lines));
    expect(await camp.detail(id)).toMatchObject({ status: outcome ? "completed" : "open", outcome, pending, attention });
  });

  test("a tick that arrives late does not overrule the reopening that its sender missed", async () => {
    const camp = await start(PITCH);
    const { id } = await camp.named("QM1");
    const first = await camp.post(id, { type: "tick", outcome: "dead-end" });
    const reopening = await camp.post(id, { type: "reopen" });
    for (const basedOn of [null, first.event.id, "of another database"]) {
      const late = await camp.post(id, { type: "tick", outcome: "dead-end", by: `Ash ${basedOn}`, basedOn });
      expect(late).toMatchObject({
        qm: { status: "open", attention: "disagreement" },
        warning: expect.any(String),
      });
      await camp.post(id, { type: "undo", undoes: late.event.id });
    }
    const knowing = await camp.post(id, { type: "tick", outcome: "dead-end", basedOn: reopening.event.id });
    expect(knowing).toMatchObject({ qm: { status: "completed", attention: null }, warning: null });
  });
});

test("saying that a reworded lead is still the same confirms its tick", async () => {
  const camp = await start(PITCH);
  const { id } = await camp.named("QM1");
  await camp.post(id, { type: "tick", outcome: "dead-end" });
  await camp.save(FILE, survey("rift", [";QM1 A rift.3 - p20, needs bolts"]));
  expect(await camp.detail(id)).toMatchObject({ attention: "doubtful-match", pending: "line-changed" });
  expect((await camp.post(id, { type: "settle" })).qm).toMatchObject({ attention: null, pending: "ready" });
});

describe("work on a lead that has gone", () => {
  async function stranded(...lines) {
    const camp = await start(";QM1 A rift.3 - pitch");
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "tick", outcome: "dead-end", note: "choked" });
    await camp.save(FILE, survey("rift", lines));
    const asked = async () => (await camp.list()).flatMap(({ attention }) => attention ?? []).sort();
    return { camp, id, asked };
  }

  test("is asked about until someone lets it go", async () => {
    const { camp, id, asked } = await stranded(CRAWL);
    await camp.save(FILE, survey("rift", [CRAWL, "; a remark"]));
    await camp.post(id, { type: "note", note: "where did it go?" });
    expect(await asked()).toEqual(["stranded"]);
    await camp.post(id, { type: "settle" });
    expect(await asked()).toEqual([]);
  });

  test("can be moved to the lead that may be it, however often that is saved", async () => {
    const { camp, id, asked } = await stranded(";QM1 A rift.4 - pitch");
    await camp.save(FILE, survey("rift", [";QM1 B rift.4 - pitch, wet"]));
    expect(await asked()).toEqual(["doubtful-match", "stranded"]);
    const heir = await camp.named("QM1");
    await expect(camp.post(heir.id, { type: "settle", moveTo: id })).rejects.toThrow(/not in the files/);
    await camp.post(id, { type: "settle", moveTo: heir.id });
    expect(await asked()).toEqual([]);
    expect(await camp.detail(heir.id)).toMatchObject({
      outcome: "dead-end",
      pending: "ready",
      completion: expect.stringContaining("choked"),
    });
  });

  test("needs nobody once the lead is back", async () => {
    const { camp, asked } = await stranded(";QM1 A rift.4 - pitch");
    await camp.save(FILE, survey("rift", [";QM1 A rift.4 - pitch", ";QM2 A rift.3 - pitch"]));
    expect(await asked()).toEqual([]);
  });
});

describe("identity", () => {
  test("a reused number does not inherit a tick", async () => {
    const camp = await start(PITCH);
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "tick" });
    await camp.save(FILE, survey("rift", [";QM1 B rift.8 - window high on the left"]));
    expect(await camp.named("QM1")).toMatchObject({ status: "open", id: expect.not.stringMatching(id) });
    expect((await camp.detail(id)).status).toBe("removed");
  });

  test("a doubtful match is reported until someone acts on it", async () => {
    const camp = await start(";QM1 A rift.3 - pitch");
    const old = await camp.named("QM1");
    await camp.post(old.id, { type: "tick" });
    await camp.save(FILE, survey("rift", [";QM1 A rift.4 - pitch"]));
    await camp.save(FILE, survey("rift", [CRAWL, ";QM1 A rift.4 - pitch"]));
    const doubtful = await camp.named("QM1");
    expect(doubtful).toMatchObject({
      status: "open",
      problems: [{ message: expect.stringContaining(old.id) }],
    });
    expect(await problemCodes(camp.db)).toContain("doubtful-match");

    await camp.post(doubtful.id, { type: "note", note: "another pitch" });
    await camp.ingest();
    expect((await camp.named("QM1")).problems).toEqual([]);
    expect(await problemCodes(camp.db)).not.toContain("doubtful-match");
  });
});

describe("a QM that leaves the files", () => {
  test("is removed, and is itself again when it returns", async () => {
    const camp = await start(PITCH, CRAWL);
    const { id } = await camp.named("QM1");
    await camp.post(id, { type: "tick" });
    await camp.save(FILE, survey("rift", [CRAWL]));
    expect((await camp.list({ status: "removed" })).map((qm) => qm.id)).toEqual([id]);
    await camp.save(FILE, survey("rift", [CRAWL, PITCH]));
    expect((await camp.detail(id)).status).toBe("completed");
    expect(await types(camp, id)).toEqual(["app tick", "file removed", "file returned"]);
  });

  test.each([
    ["missing", (root) => renameSync(root, `${root}-away`)],
    ["emptied", (root) => rmSync(path.join(root, "caves-9"), { recursive: true })],
  ])("a repository that is %s is an error, and removes nothing", async (_name, spoil) => {
    const camp = await start(PITCH, CRAWL);
    spoil(camp.root);
    await expect(camp.ingest()).rejects.toThrow(camp.root);
    rmSync(`${camp.root}-away`, { recursive: true, force: true });
    expect(await camp.list({ status: "open" })).toHaveLength(2);
    expect(await ingestStatus(camp.db)).toMatchObject({
      state: "failed",
      error: expect.stringContaining(camp.root),
    });
  });

  test("a file that cannot be read removes nothing", async () => {
    const camp = await expedition({
      [FILE]: survey("rift", [PITCH]),
      "caves-9/1/tube.svx": survey("tube", []),
    });
    truncateSync(path.join(camp.root, FILE), 2 ** 30);
    expect((await camp.ingest()).problems).toContainEqual(
      expect.objectContaining({ file: FILE, severity: "error" }),
    );
    expect((await camp.named("QM1")).status).toBe("open");
  });
});

test("a resolution that cannot be understood leaves the QM open, with a problem", async () => {
  const camp = await start(";QM1 A rift.3 8 pitch in the floor");
  const qm = await camp.named("QM1");
  expect(qm).toMatchObject({
    status: "open",
    problems: [{ message: expect.stringContaining("stays open") }],
  });
  expect((await listProblems(camp.db, { limit: 99, offset: 0 })).problems).toContainEqual(
    expect.objectContaining({ qmId: qm.id }),
  );
});

describe("an ingest is one transaction", () => {
  test("a failure at its last step leaves nothing of it", async () => {
    const camp = await start(PITCH);
    await camp.db.$executeRaw`ALTER TABLE "Problem" ADD CHECK (false) NOT VALID`;
    await expect(camp.save(FILE, survey("rift", [CRAWL, "*include nowhere"]))).rejects.toThrow();
    expect(await camp.list()).toMatchObject([{ name: "QM1", status: "open" }]);
    expect(await camp.db.event.count()).toBe(0);
  });

  test("a file of noise does not stop it", async () => {
    const camp = await start(PITCH);
    const noise = Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * index) % 256));
    await camp.save("caves-9/1/noise.svx", Buffer.concat([Buffer.from(";QM1 A x.1 - a\0b\n"), noise]));
    await camp.save(FILE, survey("rift", [PITCH, CRAWL]));
    expect(await camp.list({ survey: "rift" })).toHaveLength(2);
  });

  test("ingests that start together run one after the other", async () => {
    const camp = await start(PITCH);
    const summaries = await Promise.all([
      camp.save(FILE, survey("rift", [PITCH, CRAWL])),
      camp.ingest(),
      camp.ingest(),
    ]);
    expect(summaries.map(({ added }) => added).sort()).toEqual([0, 0, 1]);
  });

  test("a tick during an ingest is not overwritten", async () => {
    const camp = await start(PITCH);
    const { id } = await camp.named("QM1");
    for (let round = 1; round <= 10; round++) {
      const type = round % 2 ? "tick" : "reopen";
      await Promise.all([camp.save(FILE, survey("rift", [`${PITCH} ${round}`])), camp.post(id, { type })]);
      expect(await camp.detail(id)).toMatchObject({
        status: type === "tick" ? "completed" : "open",
        description: `pitch in the floor ${round}`,
      });
    }
  });
});
