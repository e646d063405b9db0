import { siteDatabase } from "@/lib/store/database/site";
import { completeStation } from "@/lib/store/queries/stations";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const stations = await completeStation(
    siteDatabase(),
    query.get("cave") ?? "",
    query.get("q") ?? "",
    query.get("survey") ?? "",
  );
  return Response.json({ stations });
});
