import type { ReactNode } from "react";
import { agree } from "@/lib/model/history/line-state";
import { noteText } from "@/lib/model/history/own-notes";
import type { Side } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel, statusLabel } from "@/lib/model/qm/wording";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
import { EventSummary } from "../_qm/event-summary";
import { LocalTime } from "../_site/local-time";
import { AnswerButton } from "./answer-button";
import { keepSide } from "./answers";
import { DisputedField } from "./disputed-field";
import { LeadFacts, SideCard } from "./side-card";
import { rich } from "../_words/rich";

function verdictText(side: Side, words: Words): string {
  const station = side.outcome === "pushed" && side.resolutionStation;
  return station
    ? words.t("attention.pushedTo", { station: lastLevels(station, 2) })
    : statusLabel(side, words);
}

function FileSide({ side, item }: { side: Side; item: AttentionDetail }): ReactNode {
  const words = useWords();
  const { event } = side;
  return (
    <div className="event">
      <p>
        {rich(words, agree(side, item.inFile) ? "attention.fileSays" : "attention.fileSaid", {
          file: () => <code>{event?.by ?? item.qm.file}</code>,
        })}
      </p>
      {side.completion && <blockquote>{noteText(side.completion, words)}</blockquote>}
      {event && (
        <p className="quiet">
          {rich(words, "attention.firstRead", { time: () => <LocalTime at={event.at} /> })}
        </p>
      )}
    </div>
  );
}

export function Disagreement({ item }: { item: AttentionDetail }): ReactNode {
  const words = useWords();
  const { qm } = item;
  return (
    <>
      <h2>
        {words.t(qm.sides.length > 0 ? "attention.decisionsDisagree" : "attention.correctionsDisagree")}
      </h2>
      <p>{words.t("attention.neitherKnew")}</p>
      <LeadFacts qm={qm} />
      {qm.sides.length > 0 && (
        <div className="sides">
          {qm.sides.map((side, index) => (
            <SideCard key={side.event?.id ?? index} title={verdictText(side, words)}>
              {side.event?.source === "app" ? (
                <EventSummary event={side.event} />
              ) : (
                <FileSide side={side} item={item} />
              )}
              <AnswerButton
                action={keepSide(qm, side, words)}
                about={`${qmLabel(qm)}, ${verdictText(side, words)}`}
              />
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
