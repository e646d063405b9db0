import { qmsCsv } from "@/lib/exports/csv";
import { download } from "@/lib/exports/download";
import { qmRow } from "@/lib/exports/rows";
import { handler } from "../api/respond";
import { requestedQms } from "../exports/requested-qms";

export const GET = handler(async (request) => {
  const { qms } = await requestedQms(request);
  return download("qms", "csv", qmsCsv(qms.map(qmRow)));
});
