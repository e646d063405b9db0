import { parsePaging } from "@/lib/model/filters/paging";
import { qmJson } from "@/lib/model/json/qm-json";
import { siteDatabase } from "@/lib/store/database/site";
import { requireCave } from "@/lib/store/queries/caves";
import { loadProgress } from "@/lib/store/queries/progress";
import { chosen } from "../../_site/request";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const typed = chosen(query, "cave");
  const cave = typed ? (await requireCave(siteDatabase(), typed)).id : null;
  const { pushes, ...progress } = await loadProgress(siteDatabase(), cave, parsePaging(query));
  return Response.json({
    cave,
    ...progress,
    pushes: pushes.map((push) => ({ ...push, qm: qmJson(push.qm) })),
  });
});
