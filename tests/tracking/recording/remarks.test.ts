import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { countUnlisted, listUnlisted } from "../../../lib/store/queries/unlisted";
import { countWork } from "../../../lib/store/queries/work";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { decideRemark, parseDecisionRequest } from "../../../lib/tracking/recording/decide-remark";
import { applyWriteBack } from "../../../lib/tracking/write-back/apply";
import { expedition } from "../../support/expedition";
import { writeFiles } from "../../support/repository";
import { hasTherion } from "../../support/tools";

const CRAWL = "crawl contiunes low (QM B)";

/** Stations 1 to 5, with a remark on the leg to each station named. */
function survey(name: string, remarks: Record<number, string>, { date = "2031.07.20", after = "" } = {}) {
  const legs = [2, 3, 4, 5].map(
    (to) => `${to - 1} ${to} 5.0 090 -10${remarks[to] ? ` ; ${remarks[to]}` : ""}`,
  );
  return [`*begin ${name}`, `*date ${date}`, ...legs, after, `*end ${name}`, ""].join("\n");
}

const cave = (name: string, ...files: string[]) =>
  [`*begin ${name}`, ...files.map((file) => `*include ${file}`), `*end ${name}`, ""].join("\n");

/** The same words at two stations of one survey, and at one of those in another survey of that day. */
const RIFT = survey("rift", { 3: CRAWL, 5: CRAWL });
const POT = {
  "pot.svx": cave("pot", "rift", "aven"),
  "rift.svx": RIFT,
  "aven.svx": survey("aven", { 3: CRAWL }),
};

async function camp(files: Record<string, string>) {
  const base = await expedition(files);
  const leads = async (dismissed = false) => {
    const { leads, counts } = await listUnlisted(base.db, { dismissed, limit: 100, offset: 0 });
    expect(await countUnlisted(base.db)).toBe(counts.waiting);
    return leads;
  };
  return {
    ...base,
    leads,
    stations: async (dismissed = false) => (await leads(dismissed)).map(({ station }) => station).sort(),
    async decide(at: string | number, body: { type: string } & Record<string, string>) {
      const among = await leads(body.type === "bring-back");
      const { id } = among.find(({ station, line }) => station === at || line === at)!;
      return decideRemark(base.db, id, parseDecisionRequest({ by: "Wren", ...body }));
    },
    /** A file given as null is deleted. */
    async edit(changes: Record<string, string | null>) {
      for (const [file, text] of Object.entries(changes))
        if (text === null) rmSync(join(base.root, file));
        else writeFiles(base.root, { [file]: text });
      await base.ingest();
    },
  };
}

test("a dismissal follows its remark through one edit after another, and hides no other", async () => {
  const { decide, edit, stations, leads } = await camp(POT);
  await decide("pot.rift.3", { type: "dismiss" });
  expect((await leads(true))[0]).toMatchObject({ dismissed: { by: "Wren", at: expect.any(String) } });

  const retyped = `; Second trip\n\n${RIFT}`.replace(
    `5.0 090 -10 ; ${CRAWL}`,
    "5.4 091 -10 ;crawl  continues low (QM B)",
  );
  const steps: [Record<string, string | null>, string][] = [
    [{ "rift.svx": retyped }, "pot.rift"],
    [{ "rift.svx": null, "2031/rift.svx": retyped, "pot.svx": cave("pot", "2031/rift", "aven") }, "pot.rift"],
    [{ "pot.svx": cave("hole", "2031/rift", "aven") }, "hole.rift"],
    [{ "2031/rift.svx": retyped.replaceAll("rift", "canyon") }, "hole.canyon"],
  ];
  for (const [changes, name] of steps) {
    await edit(changes);
    expect(await stations(true)).toEqual([`${name}.3`]);
    expect(await stations()).toEqual([`${name.split(".")[0]}.aven.3`, `${name}.5`]);
  }

  await decide("hole.canyon.3", { type: "bring-back" });
  expect(await stations(true)).toEqual([]);
  expect(await stations()).toHaveLength(3);
});

test("a dismissal does not pass to another remark when its own goes", async () => {
  const { decide, edit, stations } = await camp(POT);
  await decide("pot.rift.3", { type: "dismiss" });
  for (const changes of [
    { "rift.svx": survey("rift", { 5: CRAWL }) },
    { "rift.svx": survey("rift", { 3: "undescended pitch (QM A)" }) },
    { "rift.svx": null, "pot.svx": cave("pot", "aven") },
    { "pot.svx": cave("hole", "aven") },
    {
      "pot.svx": cave("hole", "aven", "new"),
      "new.svx": survey("new", { 3: CRAWL }, { date: "2032.08.01" }),
    },
  ] as Record<string, string | null>[]) {
    await edit(changes);
    expect(await stations(true)).toEqual([]);
  }
  await edit(POT);
  expect(await stations(true)).toEqual(["pot.rift.3"]);
});

test("of two remarks with the same words and no station, only the dismissed one is hidden", async () => {
  const [first, second] = [
    "\n; A slot (QM B).\n*flags duplicate\n",
    "\n; A slot (QM B).\n*flags not duplicate\n",
  ];
  const { decide, edit, leads } = await camp({ "rift.svx": survey("rift", {}, { after: first + second }) });
  await decide(8, { type: "dismiss" });
  await edit({ "rift.svx": `\n${survey("rift", {}, { after: first + second })}` });
  expect((await leads()).map(({ line }) => line)).toEqual([12]);
  await edit({ "rift.svx": survey("rift", {}, { after: second }) });
  expect(await leads()).toHaveLength(1);
});

test("an accepted remark leaves the list however it was changed, alone, until the adding is undone", async () => {
  const { db, decide, post, stations, ingest, root } = await camp(POT);
  const others = ["pot.aven.3", "pot.rift.3"];
  const lead = { type: "accept", survey: "rift", nearestStation: "2", grade: "C", description: "Flat out" };
  const { qm, addEvent } = await decide("pot.rift.5", lead);
  expect(await stations()).toEqual(others);
  await post(qm!.id, { type: "undo", undoes: addEvent });
  expect(await stations()).toEqual([...others, "pot.rift.5"]);

  await decide("pot.rift.5", { ...lead, nearestStation: "5", grade: "B", description: CRAWL });
  expect(await stations()).toEqual(others);
  await applyWriteBack(db);
  await ingest();
  expect(readFileSync(join(root, "rift.svx"), "utf8")).toMatch(/;QM\d\s+B\s+rift\.5\s+-\s+crawl/);
  expect(await stations()).toEqual(others);
});

test("a decision that is sent twice is recorded once, and a remark makes only one lead", async () => {
  const { db, leads, list } = await camp(POT);
  const [one, other] = await leads();
  const send = (id: string, body: object) =>
    decideRemark(db, id, parseDecisionRequest({ by: "Wren", ...body }));
  const lead = { type: "accept", survey: "aven", nearestStation: "3", grade: "B", description: "Crawl" };
  for (let time = 0; time < 2; time++) {
    await send(one!.id, lead);
    await send(other!.id, { type: "dismiss" });
  }
  expect(await db.remarkDecision.count()).toBe(2);
  await expect(send(one!.id, { ...lead, description: "Low crawl" })).rejects.toThrow("Wren has made a lead");
  expect(await list()).toHaveLength(1);
  await expect(send("nothing", { type: "dismiss" })).rejects.toThrow("no such possible lead");
  await expect(db.remarkDecision.deleteMany()).rejects.toThrow("append-only");
});

test("decisions are work: a backup carries them both ways, to a copy whose cave is renamed", async () => {
  const [here, there] = [await camp(POT), await camp({ ...POT, "pot.svx": cave("hole", "rift", "aven") })];
  const carry = async (from: typeof here, to: typeof here) =>
    restoreBackup(to.db, parseBackup(Buffer.from(JSON.stringify(await makeBackup(from.db))), "camp.json"));
  await here.decide("pot.rift.3", { type: "dismiss" });
  expect(await countWork(here.db)).toBe(1);
  await there.decide("hole.aven.3", { type: "dismiss" });
  expect(await carry(here, there)).toMatchObject({ added: 1, already: 0 });
  expect(await carry(here, there)).toMatchObject({ added: 0, already: 1 });
  expect(await there.stations()).toEqual(["hole.rift.5"]);

  await there.decide("hole.rift.3", { type: "bring-back" });
  await carry(there, here);
  expect(await here.stations()).toEqual(["pot.rift.3", "pot.rift.5"]);

  const stranger = await camp({ "sump.svx": survey("sump", {}) });
  await expect(carry(here, stranger)).rejects.toThrow("another repository");
});

test("a remark has its line, and the later survey that leaves from its station", async () => {
  const { leads } = await camp({
    "pot.svx": cave("pot", "rift", "beyond").replace("*end", "*equate rift.5 beyond.1\n*end"),
    "rift.svx": RIFT,
    "beyond.svx": survey("beyond", {}, { date: "2032.08.01" }),
  });
  expect(await leads()).toMatchObject([
    {
      station: "pot.rift.3",
      laterSurvey: null,
      excerpt: { firstLine: 3, lines: RIFT.split("\n").slice(2, 5) },
    },
    { station: "pot.rift.5", laterSurvey: "pot.beyond" },
  ]);
});

const THERION = {
  thconfig: "source rift.th\nexport continuation-list -o leads.txt\n",
  "rift.th": `encoding utf-8
survey rift
centreline
  data normal from to tape compass clino
  1 2 5.0 090 -10 # undescended pitch
  2 3 5.0 090 -10
  3 4 5.0 090 -10
  station 3 "crawl continues, not pushed"
  station 4 "cairn"
endcentreline
endsurvey
`,
};

test.skipIf(!hasTherion)(
  "Therion's comments become continuations, and replace only a comment that they came from",
  async () => {
    const { db, root, decide, stations, ingest, list } = await camp(THERION);
    const accept = (remark: string, nearestStation: string, description: string) =>
      decide(remark, { type: "accept", survey: "rift", grade: "B", nearestStation, description });
    await expect(accept("rift.2", "3", "Pitch")).rejects.toThrow("has a comment");
    await expect(accept("rift.3", "4", "Crawl")).rejects.toThrow("has a comment");
    await accept("rift.2", "2", "Pitch");
    await accept("rift.3", "3", "Crawl");
    await applyWriteBack(db);
    await ingest();

    expect(await stations()).toEqual([]);
    expect(await list()).toMatchObject([
      { description: "Pitch", pending: null },
      { description: "Crawl", pending: null },
    ]);
    execFileSync("therion", [], { cwd: root });
    expect(readFileSync(join(root, "leads.txt"), "utf8")).toMatch(/Pitch[^]*Crawl/);
  },
);
