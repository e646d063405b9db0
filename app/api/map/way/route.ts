import { NotFoundError } from "@/lib/base/problems/user-error";
import { packLines } from "@/lib/model/geometry/plan-codec";
import { siteDatabase } from "@/lib/store/database/site";
import { loadGeometry } from "@/lib/store/queries/geometry";
import type { StationWay } from "../../../_map/map-data";
import { handler } from "../../respond";
import { requestedPlan } from "../requested-plan";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const station = query.get("station") ?? "";
  const [geometry, plan] = await Promise.all([loadGeometry(siteDatabase()), requestedPlan(query)]);
  const position = plan?.has(station) ? geometry?.whereabouts(station).position : null;
  if (!position) throw new NotFoundError(`station "${station}" is not on this plan`);
  const way = geometry?.wayTo(station);
  return Response.json({ station, position, lines: packLines(way ? [way.points] : []) } satisfies StationWay);
});
