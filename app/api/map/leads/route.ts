import { loadGeometry } from "@/lib/database/geometry";
import { allQms } from "@/lib/database/qms";
import { siteDatabase } from "@/lib/database/site";
import { filterParams, parseFilter } from "@/lib/filters/filter";
import { parseSort } from "@/lib/filters/sort";
import { qmRef } from "../../../_events/action";
import type { MapLeads } from "../../../_map/map-data";
import { handler } from "../../respond";

export const GET = handler(async (request) => {
  const db = siteDatabase();
  const query = new URL(request.url).searchParams;
  const cave = query.get("of")?.replaceAll("\0", "\uFFFD") || null;
  const filter = { ...parseFilter(filterParams(query)), ...(cave !== null && { caves: [cave] }) };
  const [qms, geometry] = await Promise.all([
    allQms(db, { filter, sort: parseSort(query.get("sort")) }),
    loadGeometry(db),
  ]);
  const leads = qms.flatMap((qm, index) => {
    const position = qm.whereabouts?.position;
    if (!position || !geometry?.isOnPlan(qm.nearestStation, cave)) return [];
    return [{ ...qmRef(qm), status: qm.status, position, index }];
  });
  return Response.json({ total: qms.length, leads } satisfies MapLeads);
});
