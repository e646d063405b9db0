import { siteDatabase } from "@/lib/store/database/site";
import { parseTripRequest } from "@/lib/tracking/trips/request";
import { changeTrip, requireTrip } from "@/lib/tracking/trips/save";
import { handler, jsonBody } from "../../respond";

interface Context {
  params: Promise<{ id: string }>;
}

export const GET = handler<Context>(async (_request, { params }) =>
  Response.json(await requireTrip(siteDatabase(), (await params).id)),
);

export const POST = handler<Context>(async (request, { params }) => {
  const change = parseTripRequest(await jsonBody(request));
  return Response.json(await changeTrip(siteDatabase(), (await params).id, change));
});
