import { wordsIn } from "@/lib/base/languages/catalogues";
import { filterParams, parseFilter } from "@/lib/model/filters/filter";
import { parseSort } from "@/lib/model/filters/sort";
import { siteDatabase } from "@/lib/store/database/site";
import { sortIn } from "@/lib/store/queries/name-order";
import { allQms } from "@/lib/store/queries/qms";
import { qmRef } from "../../../_events/action";
import type { MapLeads } from "../../../_map/map-data";
import { handler } from "../../respond";
import { requestedPlan } from "../requested-plan";

export const GET = handler(async (request) => {
  const db = siteDatabase();
  const query = new URL(request.url).searchParams;
  const cave = query.get("of")?.replaceAll("\0", "\uFFFD") || null;
  const filter = { ...parseFilter(filterParams(query)), ...(cave !== null && { caves: [cave] }) };
  // A lead's index turns the list to its page, so both must be in one language's order.
  const sort = await sortIn(db, parseSort(query.get("sort")), wordsIn(query.get("language")));
  const [qms, plan] = await Promise.all([allQms(db, { filter, sort }), requestedPlan(query)]);
  const leads = qms.flatMap((qm, index) => {
    const position = qm.whereabouts?.position;
    if (!position || !plan?.has(qm.nearestStation)) return [];
    return [{ ...qmRef(qm), status: qm.status, planned: qm.planned, position, index }];
  });
  return Response.json({ total: qms.length, leads } satisfies MapLeads);
});
