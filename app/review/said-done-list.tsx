import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { useWords } from "#words";
import { SaidDone } from "../_qm/said-done";
import { ReviewedLead } from "./reviewed-lead";

/** The first of the QMs that are described as done. `total` counts them all. */
export function SaidDoneList({ qms, total }: { qms: TrackedQm[]; total: number }): ReactNode {
  const words = useWords();
  return (
    <section className="review-part">
      <h2>{words.t("review.saidDone")}</h2>
      <ul className="rows panel">
        {qms.map((qm) => (
          <li key={qm.id} className="activity">
            <ReviewedLead qm={qm} />
            <SaidDone qm={qm} />
          </li>
        ))}
      </ul>
      {total > qms.length && (
        <p className="quiet">{words.t("review.others", { count: total - qms.length })}</p>
      )}
    </section>
  );
}
