import { ATTENTION_REASONS } from "@/lib/model/qm/tracked";
import { siteDatabase } from "@/lib/store/database/site";
import { attentionItems } from "@/lib/store/queries/attention";
import { handler } from "../respond";

export const GET = handler(async () => {
  const items = await attentionItems(siteDatabase());
  return Response.json({
    items: items.map(({ qm, reason, other }) => ({
      qmId: qm.id,
      reason,
      message: ATTENTION_REASONS[reason],
      otherId: other?.id ?? null,
    })),
  });
});
