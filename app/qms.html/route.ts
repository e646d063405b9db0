import { exportWords } from "@/lib/server/language/choice";
import { listCaves } from "@/lib/store/queries/caves";
import { gradeMeanings } from "@/lib/store/queries/repository";
import { siteDatabase } from "@/lib/store/database/site";
import { download } from "@/lib/output/exports/download";
import { qmPage } from "@/lib/output/exports/page";
import { handler } from "../api/respond";
import { requestedQms } from "../exports/requested-qms";

export const GET = handler(async (request) => {
  const db = siteDatabase();
  const { qms, filter } = await requestedQms(request);
  const [caves, grades] = await Promise.all([listCaves(db), gradeMeanings(db)]);
  return download("qms", "html", qmPage(qms, { caves, grades, filter }, await exportWords(request)));
});
