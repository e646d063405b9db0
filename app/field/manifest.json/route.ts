import { fieldManifest } from "@/lib/output/field/page";
import { BUILT } from "../built";

export function GET(): Response {
  return Response.json(fieldManifest(BUILT.icon), {
    headers: { "Content-Type": "application/manifest+json" },
  });
}
