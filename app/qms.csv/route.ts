import { qmsCsv } from "@/lib/output/exports/csv";
import { download } from "@/lib/output/exports/download";
import { qmRow } from "@/lib/output/exports/rows";
import { handler } from "../api/respond";
import { requestedQms } from "../exports/requested-qms";

export const GET = handler(async (request) => {
  const { qms } = await requestedQms(request);
  return download("qms", "csv", qmsCsv(qms.map(qmRow)));
});
