// Base camp and the club, each with a clone and a database, and all that can happen to them.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ConflictError } from "../../../lib/base/problems/user-error";
import { parseFilter } from "../../../lib/model/filters/filter";
import { allQms } from "../../../lib/store/queries/qms";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { parseEventRequest } from "../../../lib/tracking/recording/event-request";
import { recordEvent } from "../../../lib/tracking/recording/record";
import { applyWriteBack } from "../../../lib/tracking/write-back/apply";
import { patchOf } from "../../../lib/tracking/write-back/patch";
import { planWriteBack } from "../../../lib/tracking/write-back/plan";
import { survey } from "../../support/expedition";
import { gitIn } from "../../support/git";
import { makeRepository, tempFolder } from "../../support/repository";
import { Ledger } from "./ledger";

const FILES = {
  "rift.svx": survey("rift", [
    ";QM1 A rift.2 - pitch in the floor",
    ";QM2 B rift.3 rift.3 window on the left",
  ]),
  "pot.th":
    'survey pot\ncentreline\n1 2 5 0 0\nstation 2 "wet aven" continuation\nendcentreline\nendsurvey\n',
  "1/qm.csv": "Number,Grade,Description,Completion description,Comment\nC2030-1-01,A,sandy dig,,\n",
};
const NAMES = Object.keys(FILES);
const LEADS = ["pitch in the floor", "window on the left", "wet aven", "sandy dig"];
const NEW_LEADS = ["inlet", "slot", "chimney", "bedding", "tube", "ramp"];
const DECISIONS = {
  open: { type: "reopen" },
  "dead-end": { type: "tick", outcome: "dead-end" },
  pushed: { type: "tick", resolutionStation: "rift.9" },
};
const pick = (choices, number) => choices[number % choices.length];

let template;

async function emptied(db) {
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`SET LOCAL session_replication_role = replica`;
    for (const table of ["Event", "QmSource", "Qm", "Tally", "Survey", "Cave", "Problem"])
      await tx.$executeRawUnsafe(`DELETE FROM "${table}"`);
    await tx.repository.updateMany({ data: { path: null, problemsDigest: null } });
  });
}

export async function newWorld(databases) {
  if (!template) gitIn((template = makeRepository(FILES))).init();
  const ledger = new Ledger();
  const patches = [];
  const sites = databases.map((db, index) => {
    const root = tempFolder();
    cpSync(template, root, { recursive: true });
    return { index, db, root, git: gitIn(root), pages: [] };
  });
  const read = (site, file) => readFileSync(join(site.root, file), "utf8");
  const list = (site) => allQms(site.db, { filter: parseFilter({ status: "all" }), sort: [] });
  /** Like the worker, it reads again only when a file has changed, unless it is told to. */
  async function ingest(site, { always = false } = {}) {
    const text = NAMES.map((file) => read(site, file)).join("\0");
    if (text === site.text && !always) return;
    site.text = text;
    site.inFiles = (await ingestOnce(site.db, site.root)).reading.qms;
    ledger.hear(site.index, text);
  }
  function backToMain({ git }) {
    if (git.run("branch", "--show-current") === "main") return;
    git.run("checkout", "--force", "main");
  }
  async function decide(site, qm, says, known, more = {}) {
    const request = parseEventRequest({ ...DECISIONS[says], by: ledger.nextName(), ...more });
    const { event } = await recordEvent(site.db, qm.id, request);
    ledger.record(site.index, { type: "decision", lead: qm.description, says, id: event.id }, known);
  }
  async function chosenLead(site, number) {
    const wanted = pick([...LEADS, ...ledger.inForce(site.index, "add").map(({ lead }) => lead)], number);
    return (await list(site)).find(
      ({ description, status }) => description === wanted && status !== "removed",
    );
  }
  const decision = (says) => async (site, number) => {
    const qm = await chosenLead(site, number);
    if (qm) await decide(site, qm, says, [...ledger.heard[site.index]]);
  };

  /** Each takes a site, and a number that makes its choices. */
  const steps = {
    deadEnd: decision("dead-end"),
    pushed: decision("pushed"),
    reopen: decision("open"),
    async loadPage(site, number) {
      const qm = await chosenLead(site, number);
      if (qm) site.pages.push({ qm, known: [...ledger.heard[site.index]] });
    },
    async decideOnOldPage(site, number) {
      const { qm, known } = pick(site.pages, number) ?? {};
      if (qm)
        await decide(site, qm, pick(Object.keys(DECISIONS), number >> 3), known, { basedOn: qm.latestEvent });
    },
    async undo(site, number) {
      const act = pick(ledger.inForce(site.index, "decision", "add").slice(-2), number);
      if (!act) return;
      const { qmId } = await site.db.event.findUniqueOrThrow({ where: { id: act.id } });
      try {
        await recordEvent(
          site.db,
          qmId,
          parseEventRequest({ type: "undo", undoes: act.id, by: ledger.nextName() }),
        );
        ledger.record(site.index, { type: "undo", lead: act.lead, undoes: act }, [
          ...ledger.heard[site.index],
        ]);
      } catch (error) {
        if (!(error instanceof ConflictError)) throw error;
      }
    },
    async add(site, number) {
      const description = NEW_LEADS[ledger.acts.filter(({ type }) => type === "add").length];
      if (!description) return;
      const lead = { survey: "rift", nearestStation: String(4 + (number % 3)), grade: "B", description };
      const { latestEvent } = await addLead(site.db, parseLeadRequest({ ...lead, by: ledger.nextName() }));
      ledger.record(site.index, { type: "add", lead: description, id: latestEvent }, []);
    },
    async apply(site) {
      await applyWriteBack(site.db);
      await ingest(site);
    },
    async downloadPatch(site) {
      patches.push(patchOf((await planWriteBack(site.db)).edits));
    },
    async patchArrives(site, number) {
      if (patches.length > 0 && site.git.apply(pick(patches, number))) await ingest(site);
    },
    async editByHand(site, number) {
      const [says, field] = pick(
        [
          ["open", "-"],
          ["dead-end", "rift.2"],
          ["pushed", "rift.9"],
        ],
        number,
      );
      const text = read(site, "rift.svx");
      writeFileSync(join(site.root, "rift.svx"), text.replace(/(?<=;QM1 A rift\.2 )\S+/, field));
      ledger.record(site.index, { type: "hand", lead: LEADS[0], says }, ledger.namedIn(text));
      await ingest(site);
    },
    commit: (site) => site.git.commit(),
    async checkout(site, number) {
      const commits = site.git.run("rev-list", "main").split("\n");
      site.git.run("checkout", "--force", pick(["main", ...commits], number));
      await ingest(site);
    },
    async stash(site) {
      site.git.run("stash");
      await ingest(site);
    },
    async merge(site, number) {
      const other = sites[1 - site.index];
      backToMain(site);
      for (const { git } of sites) git.commit();
      if (!site.git.attempt("pull", "--no-rebase", "--no-edit", other.root, "main")) {
        await ingest(site);
        site.git.run("checkout", pick(["--ours", "--theirs"], number), ".");
        site.git.commit();
      }
      await ingest(site);
    },
    async halfSave(site, number) {
      const file = pick(NAMES, number);
      const text = read(site, file);
      // The QMs are at the end of each file.
      writeFileSync(
        join(site.root, file),
        text.slice(0, -1 - ((number >> 2) % Math.min(text.length - 1, 200))),
      );
      await ingest(site);
      writeFileSync(join(site.root, file), text);
      await ingest(site);
    },
    async restore(site) {
      const backup = JSON.stringify(await makeBackup(sites[1 - site.index].db));
      const { missing } = await restoreBackup(site.db, parseBackup(Buffer.from(backup), "backup.json"));
      ledger.carry(1 - site.index, site.index);
      await ingest(site, { always: missing.length > 0 });
    },
  };

  async function exchangeEverything() {
    const [camp, club] = sites;
    await steps.merge(camp, 0);
    backToMain(club);
    club.git.run("pull", "--ff-only", camp.root, "main");
    await ingest(club);
    for (const site of [camp, club, camp]) await steps.restore(site);
  }

  for (const site of sites) await emptied(site.db).then(() => ingest(site));
  return { ledger, sites, steps, list, exchangeEverything };
}
