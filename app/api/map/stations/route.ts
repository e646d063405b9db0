import { NotFoundError } from "@/lib/base/problems/user-error";
import { packStations } from "@/lib/model/geometry/names-codec";
import { handler } from "../../respond";
import { keptByVersion, requestedPlan } from "../requested-plan";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const plan = await requestedPlan(query);
  if (!plan) throw new NotFoundError("no survey has been processed");
  return keptByVersion(packStations(plan.stations()), query, plan);
});
