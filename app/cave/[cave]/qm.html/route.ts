import { findCave } from "@/lib/database/caves";
import { gradeMeanings } from "@/lib/database/repository";
import { siteDatabase } from "@/lib/database/site";
import { download } from "@/lib/exports/download";
import { qmPage } from "@/lib/exports/page";
import { NotFoundError } from "@/lib/problems/user-error";
import { handler } from "../../../api/respond";
import { requestedQms } from "../../../exports/requested-qms";

export const GET = handler(async (request, { params }: { params: Promise<{ cave: string }> }) => {
  const db = siteDatabase();
  const id = (await params).cave;
  const cave = await findCave(db, id);
  if (!cave) throw new NotFoundError(`there is no cave "${id}"`);

  // With no status given this is the cave's whole list: outstanding, then completed.
  const whole = !new URL(request.url).searchParams.get("status");
  const { qms, filter } = await requestedQms(request, { caves: [cave.id], ...(whole && { status: "all" }) });
  const shown = whole ? qms.filter((qm) => qm.status !== "removed") : qms;
  const page = qmPage(shown, { caves: [cave], grades: await gradeMeanings(db), filter });
  return download(`qm-${cave.id}`, "html", page);
});
