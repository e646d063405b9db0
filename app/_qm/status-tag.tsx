import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Qm } from "@/lib/model/qm/qm";
import { statusLabel } from "@/lib/model/qm/wording";

export function StatusTag({ qm }: { qm: Pick<Qm, "status" | "outcome" | "aside"> }): ReactNode {
  const words = useWords();
  return (
    <span className="tag" data-kind={qm.status}>
      {statusLabel(qm, words)}
    </span>
  );
}
