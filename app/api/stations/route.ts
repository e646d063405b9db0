import { siteDatabase } from "@/lib/database/site";
import { completeStation } from "@/lib/database/stations";
import { InputError } from "@/lib/problems/user-error";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const cave = query.get("cave");
  if (!cave) throw new InputError("cave is missing");
  const stations = await completeStation(
    siteDatabase(),
    cave,
    query.get("q") ?? "",
    query.get("survey") ?? "",
  );
  return Response.json({ stations });
});
