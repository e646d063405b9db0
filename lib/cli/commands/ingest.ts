import { resolve } from "node:path";
import { warnOfSettings } from "../../analysis/processing/advice";
import { ingestOnce } from "../../tracking/ingest/ingest";
import { withDatabase } from "../../server/processes/with-database";
import { formatProblem } from "../../base/problems/format";
import { locateRepository } from "../../analysis/repository/locate";
import { STAGES, withProgress } from "../terminal/progress";

export async function ingest(path: string, options: { data?: string; geometry: boolean }): Promise<void> {
  // A mistyped path is refused before it gets a data folder.
  locateRepository(path);
  const { qms, open, added, changed, removed, problems } = await withDatabase(
    { path, data: options.data },
    async (db) => {
      const summary = await withProgress(STAGES.reading, () => ingestOnce(db, resolve(path)));
      if (!options.geometry) return summary;
      warnOfSettings();
      const { ingestGeometry } = await import("../../tracking/placing/geometry");
      const ofGeometry = await withProgress(STAGES.positions, (onTopFile) =>
        ingestGeometry(db, summary.reading, { onTopFile }),
      );
      return { ...summary, problems: [...summary.problems, ...ofGeometry] };
    },
  );
  for (const problem of problems) console.error(formatProblem(problem));
  const total = `${qms} ${qms === 1 ? "QM" : "QMs"}, ${open} open`;
  console.log(`${total}: ${added} added, ${changed} changed, ${removed} removed`);
}
