import { VERSION_HEADER } from "@/lib/output/field/addresses";
import { nonceOf } from "@/lib/server/access/security-headers";
import { BUILT } from "./built";

export async function GET(request: Request): Promise<Response> {
  const { html, version } = await BUILT.pageFor(request);
  return new Response(html(nonceOf(request)), {
    headers: {
      "Content-Type": "text/html; charset=utf-8",
      // Over plain HTTP, nothing else makes a browser open a page with no connection. The page replaces itself,
      // also for another language: with `Vary`, a changed cookie would leave the phone with no page.
      "Cache-Control": "private, max-age=31536000, immutable",
      [VERSION_HEADER]: version,
    },
  });
}
