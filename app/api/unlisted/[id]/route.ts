import { qmJson } from "@/lib/model/json/qm-json";
import { siteDatabase } from "@/lib/store/database/site";
import { decideRemark, parseDecisionRequest } from "@/lib/tracking/recording/decide-remark";
import { handler, jsonBody } from "../../respond";

export const POST = handler<{ params: Promise<{ id: string }> }>(async (request, { params }) => {
  const decision = parseDecisionRequest(await jsonBody(request));
  const { qm, addEvent } = await decideRemark(siteDatabase(), (await params).id, decision);
  return Response.json({ qm: qm && qmJson(qm), addEvent }, { status: 201 });
});
