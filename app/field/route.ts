import { VERSION_HEADER } from "@/lib/output/field/addresses";
import { BUILT } from "./built";

export function GET(): Response {
  const { html, version, policy } = BUILT.page;
  return new Response(html, {
    headers: {
      "Content-Type": "text/html; charset=utf-8",
      "Content-Security-Policy": policy,
      // Over plain HTTP, nothing else makes a browser open a page with no connection. The page replaces itself.
      "Cache-Control": "private, max-age=31536000, immutable",
      [VERSION_HEADER]: version,
    },
  });
}
