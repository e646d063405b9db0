import { pageOfQms } from "@/lib/database/qms";
import { siteDatabase } from "@/lib/database/site";
import { filterParams, parseFilter } from "@/lib/filters/filter";
import { parsePaging } from "@/lib/filters/paging";
import { parseSort } from "@/lib/filters/sort";
import { qmJson } from "@/lib/qm/json";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const { total, qms } = await pageOfQms(siteDatabase(), {
    filter: parseFilter(filterParams(query)),
    sort: parseSort(query.get("sort")),
    ...parsePaging(query),
  });
  return Response.json({ total, qms: qms.map(qmJson) });
});
