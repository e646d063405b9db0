import { siteDatabase } from "@/lib/store/database/site";
import { parseEventRequest } from "@/lib/tracking/recording/event-request";
import { recordEvent } from "@/lib/tracking/recording/record";
import { qmJson } from "@/lib/model/json/qm-json";
import { handler, jsonBody, wordsAskedFor } from "../../../respond";

export const POST = handler<{ params: Promise<{ id: string }> }>(async (request, { params }) => {
  const event = parseEventRequest(await jsonBody(request));
  const words = await wordsAskedFor(request);
  const recorded = await recordEvent(siteDatabase(), (await params).id, event, undefined, words);
  return Response.json({ ...recorded, qm: qmJson(recorded.qm) }, { status: 201 });
});
