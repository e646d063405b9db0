import { download } from "@/lib/output/exports/download";
import { listCsv, listRowOf } from "@/lib/output/exports/list-csv";
import { handler } from "../../../api/respond";
import { requestedCave } from "../../../exports/requested-cave";

export const GET = handler(async (request, { params }: { params: Promise<{ cave: string }> }) => {
  const { cave, qms } = await requestedCave(request, (await params).cave);
  return download(`qm-${cave.id}`, "csv", listCsv(qms.map(listRowOf)));
});
