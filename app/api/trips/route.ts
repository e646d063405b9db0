import { localDay } from "@/lib/base/local-day";
import { siteDatabase } from "@/lib/store/database/site";
import { plannedTrips } from "@/lib/store/queries/trips";
import { parsePlanRequest } from "@/lib/tracking/trips/request";
import { saveTrip } from "@/lib/tracking/trips/save";
import { handler, jsonBody } from "../respond";

export const GET = handler(async () =>
  Response.json({ trips: await plannedTrips(siteDatabase(), localDay()) }),
);

export const POST = handler(async (request) => {
  const plan = parsePlanRequest(await jsonBody(request));
  return Response.json(await saveTrip(siteDatabase(), plan), { status: 201 });
});
