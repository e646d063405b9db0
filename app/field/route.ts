import { VERSION_HEADER } from "@/lib/output/field/addresses";
import { nonceOf } from "@/lib/server/access/security-headers";
import { BUILT } from "./built";

export function GET(request: Request): Response {
  const { html, version } = BUILT.page;
  return new Response(html(nonceOf(request)), {
    headers: {
      "Content-Type": "text/html; charset=utf-8",
      // Over plain HTTP, nothing else makes a browser open a page with no connection. The page replaces itself.
      "Cache-Control": "private, max-age=31536000, immutable",
      [VERSION_HEADER]: version,
    },
  });
}
