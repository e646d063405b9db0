import { siteDatabase } from "@/lib/store/database/site";
import { completeSurvey } from "@/lib/store/queries/stations";
import { InputError } from "@/lib/base/problems/user-error";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const cave = query.get("cave");
  if (!cave) throw new InputError("cave is missing");
  return Response.json({ surveys: await completeSurvey(siteDatabase(), cave, query.get("q") ?? "") });
});
