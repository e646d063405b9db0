import { qmsText } from "@/lib/exports/text";
import { download } from "@/lib/exports/download";
import { qmTextRow } from "@/lib/exports/rows";
import { handler } from "../api/respond";
import { requestedQms } from "../exports/requested-qms";

export const GET = handler(async (request) => {
  const { qms } = await requestedQms(request);
  return download("qms", "txt", qmsText(qms.map(qmTextRow)));
});
