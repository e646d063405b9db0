import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { allQms } from "../../lib/store/queries/qms";
import { loadSources } from "../../lib/store/queries/sources";
import { parseFilter } from "../../lib/model/filters/filter";
import { parseEventRequest } from "../../lib/tracking/recording/event-request";
import { recordEvent } from "../../lib/tracking/recording/record";
import { ingestOnce } from "../../lib/tracking/ingest/ingest";
import { applyWriteBack } from "../../lib/tracking/write-back/apply";
import { corpusPath } from "../support/corpus";
import { freshDatabase } from "../support/database";
import { tempFolder } from "../support/repository";
import { hasTherion } from "../support/tools";
import { therionList } from "../tracking/write-back/therion-list";

test.skipIf(!hasTherion)(
  "ticks on a real project shorten Therion's list by just those leads",
  async () => {
    const root = tempFolder();
    cpSync(corpusPath("migovec"), root, { recursive: true });
    execFileSync("chmod", ["-R", "u+w", root]);
    const top = join(root, "system_migovec.th");
    const before = therionList(top);
    const { db } = await freshDatabase();
    await ingestOnce(db, top);
    const list = () => allQms(db, { filter: parseFilter({ status: "all" }), sort: [] });
    const post = (id, body) =>
      recordEvent(db, id, parseEventRequest({ by: "Žiga", note: 'ozko "洞" \\', ...body }));
    const state = ({ id, name, status, outcome }) => [id, name, status, outcome].join();

    const ids = (await list()).filter((_, index) => index % 3 === 0).map(({ id }) => id);
    const leads = (await loadSources(db, ids)).map(({ lead }) => lead);
    expect(new Set(leads.map(({ format }) => format)).size).toBe(2);
    for (const [index, id] of ids.entries())
      await post(id, { type: "tick", outcome: index % 2 ? "pushed" : "dead-end" });
    const ticked = (await list()).map(state).sort();
    const { edits, written, skipped } = await applyWriteBack(db);
    expect([written.length, skipped]).toEqual([ids.length, []]);

    const gone = [...before];
    for (const row of therionList(top)) {
      expect(gone).toContain(row);
      gone.splice(gone.indexOf(row), 1);
    }
    const rows = leads.flatMap((lead) =>
      [lead, ...(lead.drawn ? (lead.alsoAt ?? []) : [])].map(() => lead.description),
    );
    const start = (text) => text.replace(/<\w+>|[^a-z]/gi, "").slice(0, 20);
    expect(gone.map((row) => start(row.split("|")[0])).sort()).toEqual(rows.map(start).sort());

    expect(await ingestOnce(db, top)).toMatchObject({ added: 0, removed: 0 });
    expect((await list()).map(state).sort()).toEqual(ticked);
    for (const id of ids) await post(id, { type: "reopen" });
    await applyWriteBack(db);
    expect(
      edits.filter(({ path, before }) => !readFileSync(path).equals(before)).map(({ file }) => file),
    ).toEqual([]);
  },
  180_000,
);
