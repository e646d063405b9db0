import type { ReactNode } from "react";
import { agree } from "@/lib/model/history/line-state";
import type { Side } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel, statusLabel } from "@/lib/model/qm/wording";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { EventSummary } from "../_qm/event-summary";
import { LocalTime } from "../_site/local-time";
import { AnswerButton } from "./answer-button";
import { keepSide } from "./answers";
import { DisputedField } from "./disputed-field";
import { LeadFacts, SideCard } from "./side-card";

function verdictText(side: Side): string {
  const station = side.outcome === "pushed" && side.resolutionStation;
  return station ? `Pushed to ${lastLevels(station, 2)}` : statusLabel(side);
}

function FileSide({ side, item }: { side: Side; item: AttentionDetail }): ReactNode {
  return (
    <div className="event">
      <p>
        <code>{side.event?.by ?? item.qm.file}</code>{" "}
        {agree(side, item.inFile)
          ? "says so."
          : "said so, and no longer does. The change may only be stashed."}
      </p>
      {side.completion && <blockquote>{side.completion}</blockquote>}
      {side.event && (
        <p className="quiet">
          First read on <LocalTime at={side.event.at} />
        </p>
      )}
    </div>
  );
}

export function Disagreement({ item }: { item: AttentionDetail }): ReactNode {
  const { qm } = item;
  return (
    <>
      <h2>Two {qm.sides.length > 0 ? "decisions" : "corrections"} disagree</h2>
      <p>Neither knew of the other. Nothing is written into the files until you keep one.</p>
      <LeadFacts qm={qm} />
      {qm.sides.length > 0 && (
        <div className="sides">
          {qm.sides.map((side, index) => (
            <SideCard key={side.event?.id ?? index} title={verdictText(side)}>
              {side.event?.source === "app" ? (
                <EventSummary event={side.event} />
              ) : (
                <FileSide side={side} item={item} />
              )}
              <AnswerButton action={keepSide(qm, side)} about={`${qmLabel(qm)}, ${verdictText(side)}`} />
            </SideCard>
          ))}
        </div>
      )}
      {qm.disputes.map((dispute) => (
        <DisputedField key={dispute.field} qm={qm} dispute={dispute} />
      ))}
    </>
  );
}
