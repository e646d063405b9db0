import { NotFoundError } from "@/lib/base/problems/user-error";
import { packPassages } from "@/lib/model/geometry/names-codec";
import { digestOf } from "@/lib/store/database/digest";
import { siteDatabase } from "@/lib/store/database/site";
import { surveyTitles } from "@/lib/store/queries/survey-titles";
import { handler, wordsAskedFor } from "../../respond";
import { requestedPlan } from "../requested-plan";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const words = await wordsAskedFor(request);
  const [plan, titles] = await Promise.all([requestedPlan(query), surveyTitles(siteDatabase(), words)]);
  if (!plan) throw new NotFoundError("no survey has been processed");
  // A title can change while the geometry's version stays, so the browser asks before it uses its copy.
  const headers = {
    "Cache-Control": "private, no-cache",
    ETag: `"${digestOf([plan.version, [...titles]])}"`,
  };
  if (request.headers.get("If-None-Match") === headers.ETag)
    return new Response(null, { status: 304, headers });
  return Response.json(packPassages(plan.passages(), titles), { headers });
});
