import { loadGeometry } from "@/lib/store/queries/geometry";
import { siteDatabase } from "@/lib/store/database/site";
import { packPlan } from "@/lib/model/geometry/plan-codec";
import { NotFoundError } from "@/lib/base/problems/user-error";
import { handler } from "../../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const geometry = await loadGeometry(siteDatabase());
  const plan = geometry?.plan(query.get("of") || null);
  if (!geometry || !plan) throw new NotFoundError("no processed survey has any passage here");
  // Private, since cave locations can be sensitive.
  const caching = query.get("v") === geometry.version ? "private, max-age=31536000, immutable" : "no-store";
  return Response.json(packPlan(plan), { headers: { "Cache-Control": caching } });
});
