import { loadGeometry } from "@/lib/database/geometry";
import { siteDatabase } from "@/lib/database/site";
import { download } from "@/lib/exports/download";
import { WAYPOINT_WRITERS, type WaypointFormat } from "@/lib/exports/waypoint-files";
import { waypointsOf } from "@/lib/exports/waypoints";
import { requestedQms } from "./requested-qms";

export async function downloadWaypoints(request: Request, format: WaypointFormat): Promise<Response> {
  const { qms } = await requestedQms(request);
  const waypoints = waypointsOf(qms, await loadGeometry(siteDatabase()));
  const response = download("qms", format, WAYPOINT_WRITERS[format](waypoints));
  response.headers.set("QMs-Left-Out", String(waypoints.leftOut));
  return response;
}
