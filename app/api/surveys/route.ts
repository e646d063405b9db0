import { siteDatabase } from "@/lib/database/site";
import { completeSurvey } from "@/lib/database/stations";
import { InputError } from "@/lib/problems/user-error";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const cave = query.get("cave");
  if (!cave) throw new InputError("cave is missing");
  return Response.json({ surveys: await completeSurvey(siteDatabase(), cave, query.get("q") ?? "") });
});
