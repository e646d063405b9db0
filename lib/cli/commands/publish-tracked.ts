import type { Reading } from "../../analysis/repository/reading";
import { UserError } from "../../base/problems/user-error";
import { parseFilter } from "../../model/filters/filter";
import type { LeadToPublish } from "../../output/published/site";
import { reportIfEmpty } from "../../server/processes/find-database";
import { withDatabase } from "../../server/processes/with-database";
import { hasDatabase } from "../../store/postgres/data-folder";
import { drawnPictures } from "../../store/queries/pictures";
import { allQms } from "../../store/queries/qms";
import { previewIngest } from "../../tracking/ingest/ingest";

/** The QMs of a reading, with what people did on the site. The database is left as it was. */
export function trackedLeads(reading: Reading, data: string): Promise<LeadToPublish[]> {
  // A new database would publish every ticked lead as open, and look like success.
  if (!process.env.DATABASE_URL && !hasDatabase(data))
    throw new UserError(
      `there is no database in ${data}: give the data folder that qmtrack serve uses, or leave out --data`,
    );
  return withDatabase({ data }, async (db, choice) => {
    await reportIfEmpty(db, choice);
    return previewIngest(db, reading, async (tx) => {
      const all = await allQms(tx, { filter: parseFilter({ status: "all" }), sort: [] });
      const qms = all.filter(({ status }) => status !== "removed");
      const drawings = await drawnPictures(
        tx,
        qms.map(({ id }) => id),
      );
      return qms.map((qm) => ({ ...qm, drawing: drawings.get(qm.id) }));
    });
  });
}
