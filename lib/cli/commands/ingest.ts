import { resolve } from "node:path";
import { warnOfSettings } from "../../analysis/processing/advice";
import { ingestOnce, type IngestSummary } from "../../tracking/ingest/ingest";
import { withDatabase } from "../../server/processes/with-database";
import { formatProblem } from "../../base/problems/format";
import { locateRepository } from "../../analysis/repository/locate";
import type { Db } from "../../store/database/client";
import { type Advance, STAGES, withProgress } from "../terminal/progress";
import { tuneForShortRun } from "../terminal/short-run";

function withoutGeometry(db: Db, path: string): Promise<IngestSummary> {
  return withProgress(STAGES.reading, () => ingestOnce(db, path));
}

async function withGeometry(db: Db, path: string): Promise<IngestSummary> {
  warnOfSettings();
  const { ingestWithGeometry } = await import("../../tracking/ingest/with-geometry");
  // Processing starts during the first stage, and is shown in the second.
  let reached: Parameters<Advance> | undefined;
  let show: Advance = (...place) => (reached = place);
  const { summary, geometry } = await withProgress(STAGES.reading, () =>
    ingestWithGeometry(db, path, (...place) => show(...place)),
  );
  const ofGeometry = await withProgress(STAGES.positions, (advance) => {
    show = advance;
    if (reached) show(...reached);
    return geometry;
  });
  return { ...summary, problems: [...summary.problems, ...ofGeometry] };
}

export async function ingest(path: string, options: { data?: string; geometry: boolean }): Promise<void> {
  // A mistyped path is refused before it gets a data folder.
  locateRepository(path);
  tuneForShortRun();
  const { qms, open, added, changed, removed, problems } = await withDatabase(
    { path, data: options.data },
    (db) => (options.geometry ? withGeometry : withoutGeometry)(db, resolve(path)),
  );
  for (const problem of problems) console.error(formatProblem(problem));
  const total = `${qms} ${qms === 1 ? "QM" : "QMs"}, ${open} open`;
  console.log(`${total}: ${added} added, ${changed} changed, ${removed} removed`);
}
