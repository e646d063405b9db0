import { gradeMeanings } from "@/lib/store/queries/repository";
import { siteDatabase } from "@/lib/store/database/site";
import { download } from "@/lib/output/exports/download";
import { qmPage } from "@/lib/output/exports/page";
import { handler } from "../../../api/respond";
import { requestedCave } from "../../../exports/requested-cave";

export const GET = handler(async (request, { params }: { params: Promise<{ cave: string }> }) => {
  const { cave, qms, filter } = await requestedCave(request, (await params).cave);
  const page = qmPage(qms, { caves: [cave], grades: await gradeMeanings(siteDatabase()), filter });
  return download(`qm-${cave.id}`, "html", page);
});
