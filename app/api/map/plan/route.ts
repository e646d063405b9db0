import { NotFoundError } from "@/lib/base/problems/user-error";
import { packPlan } from "@/lib/model/geometry/plan-codec";
import { handler } from "../../respond";
import { keptByVersion, requestedPlan } from "../requested-plan";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const geometry = await requestedPlan(query);
  const plan = geometry?.plan();
  if (!geometry || !plan) throw new NotFoundError("no processed survey has any passage here");
  return keptByVersion(packPlan(plan), query, geometry);
});
