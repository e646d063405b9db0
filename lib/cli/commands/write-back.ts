import { resolve } from "node:path";
import { locateRepository } from "../../analysis/repository/locate";
import { UserError } from "../../base/problems/user-error";
import { printable } from "../../base/text/printable";
import { reportIfEmpty } from "../../server/processes/find-database";
import { withDatabase } from "../../server/processes/with-database";
import { type Db, inSnapshot } from "../../store/database/client";
import { attentionItems } from "../../store/queries/attention";
import { ingestOnce } from "../../tracking/ingest/ingest";
import { applyWriteBack } from "../../tracking/write-back/apply";
import { patchOf } from "../../tracking/write-back/patch";
import { planWriteBack, type WriteBack } from "../../tracking/write-back/plan";
import { reportAttention } from "../terminal/attention";

interface Options {
  data?: string;
}

/** The files may have changed while no server ran, so both commands start with an ingest. */
function afterIngest<T>(path: string, { data }: Options, work: (db: Db) => Promise<T>): Promise<T> {
  locateRepository(path);
  return withDatabase({ path, data }, async (db, choice) => {
    await reportIfEmpty(db, choice);
    await ingestOnce(db, resolve(path));
    const result = await work(db);
    reportAttention(await attentionItems(db));
    return result;
  });
}

function reportSkipped({ skipped }: WriteBack): void {
  for (const { lead, reason } of skipped)
    console.error(
      printable(`${lead.file}${lead.line > 0 ? `:${lead.line}` : ""}: skipped ${lead.name}: ${reason}`),
    );
}

export async function patch(path: string, options: Options): Promise<void> {
  const plan = await afterIngest(path, options, (db) =>
    inSnapshot(db, (tx) => planWriteBack(tx, { insideOnly: true })),
  );
  reportSkipped(plan);
  if (plan.edits.length === 0) console.error("Nothing to write.");
  process.stdout.write(patchOf(plan.edits));
}

export async function apply(path: string, options: Options): Promise<void> {
  const applied = await afterIngest(path, options, async (db) => {
    const result = await applyWriteBack(db);
    if (result.edits.length > 0) await ingestOnce(db, resolve(path));
    return result;
  });
  const { written, edits, failures } = applied;
  reportSkipped(applied);
  if (failures.length > 0) throw new UserError(failures.map(printable).join("\n"));
  const count = (number: number, thing: string): string => `${number} ${thing}${number === 1 ? "" : "s"}`;
  console.log(
    edits.length > 0
      ? `Wrote ${count(written.length, "QM")} into ${count(edits.length, "file")}.`
      : "Nothing to write.",
  );
}
