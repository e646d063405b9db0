import fc from "fast-check";
import { expect, test } from "vitest";
import { english } from "../../../lib/base/languages/catalogues";
import { changesFile, changesIn } from "../../../lib/model/field/changes-file";
import { handIn } from "../../../lib/model/field/hand-in";
import { waiting } from "../../../lib/model/field/queue";
import { attentionItems } from "../../../lib/store/queries/attention";
import { expedition, survey } from "../../support/expedition";
import { picture } from "../../support/pictures";
import { phone } from "./phone";

const SEED = Number(process.env.QMTRACK_TEST_SEED ?? 14);
const RUNS = Number(process.env.QMTRACK_TEST_RUNS ?? 10);
const NAMES = ["QM1", "QM2", "QM3"];
const WRONG_CLOCKS = { Wren: "1970-01-01", Ash: "2031-08-01", Tansy: "2099-12-31" };

const who = fc.nat(2);
const deed = fc.constantFrom(
  { type: "tick", outcome: "pushed" },
  { type: "tick", outcome: "dead-end" },
  { type: "reopen" },
  { type: "note", note: "still draughts" },
  { type: "edit", grade: "B" },
  { type: "edit", grade: "C", description: "needs a drill" },
  { type: "edit", description: "too tight", nearestStation: "rift.7" },
  { type: "edit", nearestStation: "rift.8" },
  { type: "photo", image: (await picture()).toString("base64") },
);
const fate = fc.constantFrom(
  "arrives",
  "arrives",
  "request lost",
  "answer lost",
  "twice at once",
  "again later",
);
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({ kind: fc.constant("make"), who, name: fc.constantFrom(...NAMES), deed }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("add"), who }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("hand in"), who }) },
  {
    weight: 3,
    arbitrary: fc.record({ kind: fc.constant("sync"), who, fates: fc.array(fate), getsCopy: fc.boolean() }),
  },
);

/** What a deed says of each matter on which another could say otherwise. */
const MATTERS = {
  outcome: (deed) => (deed.type === "reopen" ? "open" : deed.outcome),
  grade: (deed) => deed.grade,
  description: (deed) => deed.description,
  nearestStation: (deed) => deed.nearestStation,
};

function unreliable(each, fates, strays) {
  const left = [...fates];
  return async (change) => {
    const next = left.shift();
    if (next === "request lost") return { halt: "no-answer" };
    if (next === "again later") strays.push(change);
    const [answer] = await Promise.all([
      each.deliver(change),
      next === "twice at once" && each.deliver(change),
    ]);
    return next === "answer lost" ? { halt: "no-answer" } : answer;
  };
}

/** Plays the steps, and keeps its own ledger of every change with the changes that its maker knew of. */
async function play(camp, steps) {
  const phones = [];
  for (const [name, day] of Object.entries(WRONG_CLOCKS))
    phones.push(Object.assign(await phone(camp, name, day), { knows: new Set() }));
  const [ledger, strays] = [[], []];
  const enter = (each, change, name) => {
    ledger.push({ change, name, knew: new Set(each.knows) });
    each.knows.add(change.id);
  };

  for (const { kind, who, name, deed, fates, getsCopy } of steps) {
    const each = phones[who];
    if (kind === "make") enter(each, each.make(name, deed), name);
    if (kind === "add") {
      const added = each.add({ nearestStation: "4", description: `hole number ${ledger.length}` });
      enter(each, added);
      enter(each, each.make(added, { type: "note", note: "seen from below" }));
    }
    if (kind === "hand in") {
      const file = changesFile(waiting(each.queued).map(({ change }) => change));
      expect(await handIn(changesIn(file, "saved.json", english()), each.deliver, english())).toMatchObject({
        refused: 0,
      });
    }
    if (kind === "sync" && (await each.sync(unreliable(each, fates, strays), getsCopy)) === null)
      for (const { id } of await camp.db.event.findMany()) each.knows.add(id);
  }
  for (const each of phones) {
    await each.sync();
    expect(each.queued).toEqual([]);
  }
  for (const stray of strays) await phones[0].deliver(stray);
  return ledger;
}

test("three phones on a bad link lose nothing, and each disagreement is put to a person", async () => {
  const seen = new Set();
  const property = fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 30 }), async (steps) => {
    const lines = NAMES.map((name, i) => `;${name} A rift.${i + 1} - ${["pitch", "crawl", "aven"][i]}`);
    const camp = await expedition({ "rift.svx": survey("rift", lines) });
    const ledger = await play(camp, steps);

    const events = await camp.db.event.findMany({ where: { source: "app" } });
    expect(events.map(({ id, type, by, day }) => [id, type, by, day].join()).sort()).toEqual(
      ledger.map(({ change: { id, deed, by, day } }) => [id, deed.type, by, day].join()).sort(),
    );

    const asked = await attentionItems(camp.db);
    for (const name of NAMES) {
      const qm = await camp.named(name);
      let isDisputed = false;
      for (const [matter, claimOf] of Object.entries(MATTERS)) {
        const decisions = ledger.filter((entry) => entry.name === name && claimOf(entry.change.deed));
        const stand = decisions.filter(({ change }) => !decisions.some(({ knew }) => knew.has(change.id)));
        const claims = new Set(stand.map(({ change }) => claimOf(change.deed)));
        const isOutcome = matter === "outcome";
        if (isOutcome && (claims.size === 0 || claims.has("open"))) expect(qm.status).toBe("open");
        else if (claims.size > 0) expect([...claims]).toContain(qm[matter]);
        if (claims.size > 1) seen.add(isOutcome ? "ticks disagree" : "edits disagree");
        if (stand.length < decisions.length) seen.add(isOutcome ? "tick overruled" : "edit overruled");
        isDisputed ||= claims.size > 1;
      }
      expect(asked.filter((item) => item.qm.id === qm.id).map(({ qm }) => qm.attention)).toEqual(
        isDisputed ? ["disagreement"] : [],
      );
    }
    await camp.db.$disconnect();
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: !process.env.QMTRACK_TEST_SHRINK });
  expect([...seen].sort()).toEqual(["edit overruled", "edits disagree", "tick overruled", "ticks disagree"]);
});
