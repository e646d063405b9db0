import { qmsText } from "@/lib/output/exports/text";
import { download } from "@/lib/output/exports/download";
import { qmTextRow } from "@/lib/output/exports/rows";
import { handler } from "../api/respond";
import { requestedQms } from "../exports/requested-qms";

export const GET = handler(async (request) => {
  const { qms } = await requestedQms(request);
  return download("qms", "txt", qmsText(qms.map(qmTextRow)));
});
