import { isSystem } from "@/lib/model/survey/systems";
import { download } from "@/lib/output/exports/download";
import { qmPage } from "@/lib/output/exports/page";
import { exportWords } from "@/lib/server/language/choice";
import { siteDatabase } from "@/lib/store/database/site";
import { cavesOfSystem } from "@/lib/store/queries/caves";
import { gradeMeanings } from "@/lib/store/queries/repository";
import { handler } from "../../../api/respond";
import { requestedCave } from "../../../exports/requested-cave";

export const GET = handler(async (request, { params }: { params: Promise<{ cave: string }> }) => {
  const { cave, qms, filter } = await requestedCave(request, (await params).cave);
  const caves = isSystem(cave) ? await cavesOfSystem(siteDatabase(), cave.id) : [cave];
  const page = qmPage(
    qms,
    { caves, grades: await gradeMeanings(siteDatabase()), filter },
    await exportWords(request),
  );
  return download(`qm-${cave.id}`, "html", page);
});
