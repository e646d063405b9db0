import type { ReactNode } from "react";
import type { Qm } from "@/lib/model/qm/qm";
import { statusLabel } from "@/lib/model/qm/wording";

export function StatusTag({ qm }: { qm: Pick<Qm, "status" | "outcome" | "aside"> }): ReactNode {
  return (
    <span className="tag" data-kind={qm.status}>
      {statusLabel(qm)}
    </span>
  );
}
