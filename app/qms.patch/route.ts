import { inSnapshot } from "@/lib/store/database/client";
import { siteDatabase } from "@/lib/store/database/site";
import { patchOf } from "@/lib/tracking/write-back/patch";
import { planWriteBack } from "@/lib/tracking/write-back/plan";
import { handler } from "../api/respond";

export const GET = handler(async () => {
  const { edits } = await inSnapshot(siteDatabase(), (tx) => planWriteBack(tx, { insideOnly: true }));
  // No charset: each file's lines are in that file's own encoding.
  const headers = {
    "Content-Type": "text/x-diff",
    "Content-Disposition": 'attachment; filename="qms.patch"',
  };
  return new Response(patchOf(edits), { headers: { ...headers, "Cache-Control": "no-store" } });
});
