import { fieldManifest } from "@/lib/output/field/page";
import { readerWords } from "@/lib/server/language/choice";
import { BUILT } from "../built";

export async function GET(request: Request): Promise<Response> {
  return Response.json(fieldManifest(BUILT.icon, await readerWords(request.headers)), {
    headers: { "Content-Type": "application/manifest+json" },
  });
}
