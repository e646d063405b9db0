import { FIELD_PATH } from "@/lib/output/field/addresses";
import { BUILT } from "../built";

export function GET(): Response {
  return new Response(BUILT.worker, {
    headers: {
      "Content-Type": "text/javascript; charset=utf-8",
      "Cache-Control": "no-cache",
      "Service-Worker-Allowed": FIELD_PATH,
    },
  });
}
