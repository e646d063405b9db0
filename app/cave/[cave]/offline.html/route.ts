import { download } from "@/lib/output/exports/download";
import { offlinePage } from "@/lib/output/offline/page";
import { exportWords } from "@/lib/server/language/choice";
import { siteDatabase } from "@/lib/store/database/site";
import { loadGeometry } from "@/lib/store/queries/geometry";
import { gradeMeanings } from "@/lib/store/queries/repository";
import { cavesMeant } from "@/lib/store/queries/systems";
import { handler } from "../../../api/respond";
import { requestedCave } from "../../../exports/requested-cave";

export const GET = handler(async (request, { params }: { params: Promise<{ cave: string }> }) => {
  // next.config.ts bundles it, and the build puts it here.
  const script = process.env.OFFLINE_SCRIPT;
  if (!script) throw new Error("The site was built without the offline copy's script.");
  // The copy has filters of its own, so it holds the whole cave whatever the query asks.
  const { cave, qms } = await requestedCave(new Request(new URL("?", request.url)), (await params).cave);
  const [geometry, grades] = await Promise.all([loadGeometry(siteDatabase()), gradeMeanings(siteDatabase())]);
  const made = new Date();
  const caves = await cavesMeant(siteDatabase(), [cave.id]);
  const page = offlinePage({ cave, caves, qms, geometry, grades, made, script }, await exportWords(request));
  const response = download(`${cave.id}-offline-${made.toISOString().slice(0, 10)}`, "html", page);
  const { headers } = response;
  headers.set(
    "Content-Disposition",
    String(headers.get("Content-Disposition")).replace("inline", "attachment"),
  );
  // The file carries its own policy, which lets its script run.
  headers.delete("Content-Security-Policy");
  return response;
});
