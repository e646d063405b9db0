import { siteDatabase } from "@/lib/database/site";
import { parseEventRequest } from "@/lib/history/event-request";
import { recordEvent } from "@/lib/history/record";
import { qmJson } from "@/lib/qm/json";
import { handler, jsonBody } from "../../../respond";

export const POST = handler<{ params: Promise<{ id: string }> }>(async (request, { params }) => {
  const event = parseEventRequest(await jsonBody(request));
  const recorded = await recordEvent(siteDatabase(), (await params).id, event);
  return Response.json({ ...recorded, qm: qmJson(recorded.qm) }, { status: 201 });
});
