import { NotFoundError } from "@/lib/base/problems/user-error";
import { packLines } from "@/lib/model/geometry/plan-codec";
import type { PassageLegs } from "../../../_map/map-data";
import { handler } from "../../respond";
import { keptByVersion, requestedPlan } from "../requested-plan";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const survey = query.get("survey") ?? "";
  const plan = await requestedPlan(query);
  const legs = plan?.passages().flatMap((passage) => (passage.survey === survey ? passage.legs : []));
  if (!plan || !legs?.length) throw new NotFoundError(`survey "${survey}" is not on this plan`);
  return keptByVersion({ survey, lines: packLines(legs) } satisfies PassageLegs, query, plan);
});
