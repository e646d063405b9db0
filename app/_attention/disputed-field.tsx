import type { ReactNode } from "react";

import type { Dispute, TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { useWords } from "#words";
import { valueText } from "../_qm/edit-changes";
import { EventSummary } from "../_qm/event-summary";
import { AnswerButton } from "./answer-button";
import { keepValue } from "./answers";
import { SideCard } from "./side-card";
import { rich } from "../_words/rich";

export function DisputedField({
  qm,
  dispute: { field, sides },
}: {
  qm: TrackedQm;
  dispute: Dispute;
}): ReactNode {
  const words = useWords();
  return (
    <div className="sides">
      {sides.map(({ value, event }) => {
        const title = words.t("attention.fieldIs", { field, value: valueText(field, value, words) });
        return (
          <SideCard key={value} title={title}>
            {event ? (
              <EventSummary event={event} />
            ) : (
              <p className="event">
                {rich(words, "attention.fileSays", { file: () => <code>{qm.file}</code> })}
              </p>
            )}
            <AnswerButton action={keepValue(qm, field, value, words)} about={`${qmLabel(qm)}, ${title}`} />
          </SideCard>
        );
      })}
    </div>
  );
}
