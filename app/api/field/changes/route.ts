import { MAX_CHANGE_BYTES } from "@/lib/model/qm/field-limits";
import { siteDatabase } from "@/lib/store/database/site";
import { parseChange } from "@/lib/tracking/field/parse";
import { receiveChange } from "@/lib/tracking/field/receive";
import { handler, jsonBody, wordsAskedFor } from "../../respond";

export const POST = handler(async (request) => {
  const change = parseChange(await jsonBody(request, MAX_CHANGE_BYTES));
  return Response.json(await receiveChange(siteDatabase(), change, await wordsAskedFor(request)), {
    status: 201,
  });
});
