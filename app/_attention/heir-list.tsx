import type { ReactNode } from "react";
import { qmLabel } from "@/lib/model/qm/wording";
import { useWords } from "#words";
import type { QmRef } from "../_events/action";
import { AnswerButton } from "./answer-button";
import { moveHistory } from "./answers";
import { LeadFacts, type ShownLead } from "./side-card";

export function HeirList({ from, heirs }: { from: QmRef; heirs: ShownLead[] }): ReactNode {
  const words = useWords();
  if (heirs.length === 0) return null;
  return (
    <ul className="heirs">
      {heirs.map((heir) => (
        <li key={heir.id}>
          <LeadFacts qm={heir} />
          <AnswerButton
            action={moveHistory(from, heir, words.t("attention.moveHere"))}
            about={words.t("attention.fromTo", { from: qmLabel(from), to: qmLabel(heir) })}
          />
        </li>
      ))}
    </ul>
  );
}
