import { resolve } from "node:path";
import { ingestOnce } from "../ingest/ingest";
import { withDatabase } from "../postgres/with-database";
import { formatProblem } from "../problems/format";
import { locateRepository } from "../repository/locate";

export async function ingest(path: string, options: { data?: string }): Promise<void> {
  // A mistyped path is refused before it gets a data folder.
  locateRepository(path);
  const { qms, open, added, changed, removed, problems } = await withDatabase(
    { path, data: options.data },
    (db) => ingestOnce(db, resolve(path)),
  );
  for (const problem of problems) console.error(formatProblem(problem));
  const total = `${qms} ${qms === 1 ? "QM" : "QMs"}, ${open} open`;
  console.log(`${total}: ${added} added, ${changed} changed, ${removed} removed`);
}
