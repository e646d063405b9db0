import { listCaves } from "@/lib/database/caves";
import { gradeMeanings } from "@/lib/database/repository";
import { siteDatabase } from "@/lib/database/site";
import { download } from "@/lib/exports/download";
import { qmPage } from "@/lib/exports/page";
import { handler } from "../api/respond";
import { requestedQms } from "../exports/requested-qms";

export const GET = handler(async (request) => {
  const db = siteDatabase();
  const { qms, filter } = await requestedQms(request);
  const [caves, grades] = await Promise.all([listCaves(db), gradeMeanings(db)]);
  return download("qms", "html", qmPage(qms, { caves, grades, filter }));
});
