import type { ReactNode } from "react";
import { qmLabel } from "@/lib/model/qm/wording";
import type { QmRef } from "../_events/action";
import { AnswerButton } from "./answer-button";
import { moveHistory } from "./answers";
import { LeadFacts, type ShownLead } from "./side-card";

export function HeirList({ from, heirs }: { from: QmRef; heirs: ShownLead[] }): ReactNode {
  if (heirs.length === 0) return null;
  return (
    <ul className="heirs">
      {heirs.map((heir) => (
        <li key={heir.id}>
          <LeadFacts qm={heir} />
          <AnswerButton
            action={moveHistory(from, heir, "Move here")}
            about={`from ${qmLabel(from)} to ${qmLabel(heir)}`}
          />
        </li>
      ))}
    </ul>
  );
}
