import { loadGeometry } from "@/lib/store/queries/geometry";
import { siteDatabase } from "@/lib/store/database/site";
import { download } from "@/lib/output/exports/download";
import { WAYPOINT_WRITERS, type WaypointFormat } from "@/lib/output/exports/waypoint-files";
import { waypointsOf } from "@/lib/output/exports/waypoints";
import { requestedQms } from "./requested-qms";

export async function downloadWaypoints(request: Request, format: WaypointFormat): Promise<Response> {
  const { qms } = await requestedQms(request);
  const waypoints = waypointsOf(qms, await loadGeometry(siteDatabase()));
  const response = download("qms", format, WAYPOINT_WRITERS[format](waypoints));
  response.headers.set("QMs-Left-Out", String(waypoints.leftOut));
  return response;
}
