import { handler } from "../api/respond";
import { downloadWaypoints } from "../exports/waypoint-route";

export const GET = handler((request) => downloadWaypoints(request, "kml"));
