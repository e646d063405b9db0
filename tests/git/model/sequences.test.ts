import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { freshDatabase } from "../../support/database";
import { newWorld } from "./world";

const RUNS = Number(process.env.QMTRACK_TEST_RUNS ?? 15);
const SEED = Number(process.env.QMTRACK_TEST_SEED ?? 264);
const HANG_MS = 180_000 + RUNS * 20_000;

/** What one site does by itself. None of it can make two decisions that did not know of each other. */
const CALM = {
  deadEnd: 3,
  pushed: 2,
  reopen: 4,
  undo: 2,
  add: 1,
  apply: 4,
  downloadPatch: 2,
  patchArrives: 2,
  commit: 2,
  checkout: 2,
  stash: 2,
};
const ROUGH = { ...CALM, loadPage: 1, decideOnOldPage: 2, editByHand: 2, merge: 3, halfSave: 1, restore: 3 };

function sequences(weights, sites) {
  const name = fc.oneof(
    ...Object.entries(weights).map(([step, weight]) => ({ arbitrary: fc.constant(step), weight })),
  );
  const step = fc.record({ name, site: fc.nat(sites - 1), number: fc.noBias(fc.nat(999)) });
  // Most decisions go to one lead, so that they meet.
  return fc.tuple(
    fc.noBias(fc.nat(4)),
    fc.array(fc.noBias(step), { minLength: 1, maxLength: 30, size: "max" }),
  );
}

const ON_A_LEAD = new Set(["deadEnd", "pushed", "reopen", "loadPage"]);
const take = (world, favourite, { name, site, number }) =>
  world.steps[name](
    world.sites[site],
    ON_A_LEAD.has(name) && number % 4 > 0 ? favourite : number >> (ON_A_LEAD.has(name) ? 2 : 0),
  );

const says = ({ status, outcome }, wanted) =>
  wanted === undefined ||
  (wanted === "open" ? status === "open" : status === "completed" && [null, wanted].includes(outcome));

/** Every decision stands, or was overruled by one who could have known of it, or is under attention. */
async function expectNothingLost({ ledger, list }, site) {
  const qms = await list(site);
  const owners = new Map(
    (await site.db.event.findMany({ where: { source: "app" } })).map(({ id, qmId }) => [id, qmId]),
  );
  const qmOf = (act) => qms.find(({ id }) => id === owners.get(act.id));
  for (const act of ledger.inForce(site.index, "add"))
    expect(qmOf(act).status !== "removed" || qmOf(act).attention !== null, `added ${act.lead} is gone`).toBe(
      true,
    );

  for (const act of ledger.inForce(site.index, "decision")) {
    const qm = qmOf(act);
    const isWithdrawn = ledger.acts.some(
      (add) => add.type === "add" && add.lead === act.lead && ledger.isUndone(site.index, add),
    );
    if (isWithdrawn) continue;
    const overrulers = ledger.overrulers(site.index, act);
    const isKept = says(qm, act.says) || overrulers.some((other) => says(qm, other.says));
    const story = `site ${site.index}: ${act.lead}, decided ${act.says}, is ${qm.status} ${qm.outcome}`;
    expect(isKept || qm.attention !== null, story).toBe(true);
    if (act.says === "open" && overrulers.length === 0) expect(qm.status, story).toBe("open");
    const isWritten = site.inFiles.some(
      ({ description, status }) => description === qm.description && status === qm.status,
    );
    if (!isWritten) expect(qm.pending ?? qm.attention, `${story}, unlike its file`).not.toBeNull();
  }
}

let databases;
beforeAll(async () => {
  databases = [(await freshDatabase()).db, (await freshDatabase()).db];
});

test(
  "no decision is lost between two sites, which agree once they have exchanged everything",
  { timeout: HANG_MS },
  async () => {
    await fc.assert(
      fc.asyncProperty(sequences(ROUGH, 2), async ([favourite, steps]) => {
        const world = await newWorld(databases);
        for (const step of steps) {
          await take(world, favourite, step);
          await expectNothingLost(world, world.sites[step.site]);
        }
        await world.exchangeEverything();
        const views = [];
        for (const site of world.sites) {
          await expectNothingLost(world, site);
          const listed = (await world.list(site)).filter(({ status }) => status !== "removed");
          views.push(
            listed
              .map((qm) => [qm.description, qm.status, qm.outcome, qm.pending === "disputed"].join())
              .sort(),
          );
        }
        expect(views[0]).toEqual(views[1]);
      }),
      { seed: SEED, numRuns: RUNS, endOnFailure: !process.env.QMTRACK_TEST_SHRINK },
    );
  },
);

test(
  "one site's last decision stands whatever git does, and nobody is asked",
  { timeout: HANG_MS },
  async () => {
    await fc.assert(
      fc.asyncProperty(sequences(CALM, 1), async ([favourite, steps]) => {
        const world = await newWorld(databases.slice(0, 1));
        const [site] = world.sites;
        for (const step of steps) {
          await take(world, favourite, step);
          const last = new Map(world.ledger.inForce(0, "decision").map((act) => [act.lead, act.says]));
          for (const qm of (await world.list(site)).filter(({ status }) => status !== "removed"))
            expect([qm.description, says(qm, last.get(qm.description)), qm.attention]).toEqual([
              qm.description,
              true,
              null,
            ]);
        }
        await expectNothingLost(world, site);
      }),
      { seed: SEED, numRuns: Math.ceil(RUNS / 3), endOnFailure: !process.env.QMTRACK_TEST_SHRINK },
    );
  },
);
