import type { ReactNode } from "react";
import { useWords } from "#words";
import { FIELD_NAMES } from "@/lib/model/qm/correctable";
import type { Dispute, TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { valueText } from "../_qm/edit-changes";
import { EventSummary } from "../_qm/event-summary";
import { AnswerButton } from "./answer-button";
import { keepValue } from "./answers";
import { SideCard } from "./side-card";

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
        const title = `The ${FIELD_NAMES[field]} is ${valueText(field, value, words)}`;
        return (
          <SideCard key={value} title={title}>
            {event ? (
              <EventSummary event={event} />
            ) : (
              <p className="event">
                <code>{qm.file}</code> says so.
              </p>
            )}
            <AnswerButton action={keepValue(qm, field, value)} about={`${qmLabel(qm)}, ${title}`} />
          </SideCard>
        );
      })}
    </div>
  );
}
