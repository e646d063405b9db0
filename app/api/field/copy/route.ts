import { VERSION_HEADER } from "@/lib/output/field/addresses";
import { siteDatabase } from "@/lib/store/database/site";
import { copyUnlessHeld } from "@/lib/tracking/field/copy";
import { BUILT } from "../../../field/built";
import { handler } from "../../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const { version } = await BUILT.pageFor(request);
  const choice = query.has("all") ? "all" : query.getAll("cave");
  const { etag, json } = await copyUnlessHeld(
    siteDatabase(),
    choice,
    request.headers.get("If-None-Match"),
    version,
  );
  return new Response(json, {
    status: json === null ? 304 : 200,
    headers: {
      "Content-Type": "application/json",
      "Cache-Control": "no-store",
      ETag: etag,
      [VERSION_HEADER]: version,
    },
  });
});
