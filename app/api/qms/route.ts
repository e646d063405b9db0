import { pageOfQms } from "@/lib/store/queries/qms";
import { siteDatabase } from "@/lib/store/database/site";
import { filterParams, parseFilter } from "@/lib/model/filters/filter";
import { parsePaging } from "@/lib/model/filters/paging";
import { parseSort } from "@/lib/model/filters/sort";
import { addLead, parseLeadRequest } from "@/lib/tracking/recording/add-lead";
import { qmJson } from "@/lib/model/json/qm-json";
import { handler, jsonBody } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const { total, qms } = await pageOfQms(siteDatabase(), {
    filter: parseFilter(filterParams(query)),
    sort: parseSort(query.get("sort")),
    ...parsePaging(query),
  });
  return Response.json({ total, qms: qms.map(qmJson) });
});

export const POST = handler(async (request) => {
  const qm = await addLead(siteDatabase(), parseLeadRequest(await jsonBody(request)));
  return Response.json(qmJson(qm), { status: 201 });
});
