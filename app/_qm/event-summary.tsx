import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Effect, HistoryEntry } from "@/lib/model/history/entries";
import { noteText } from "@/lib/model/history/own-notes";
import { sentenceOf } from "@/lib/model/history/sentence";
import type { QmEvent } from "@/lib/model/qm/events";
import { lastLevels } from "@/lib/model/qm/wording";
import { LocalTime } from "../_site/local-time";
import { rich } from "../_words/rich";
import { EditChanges } from "./edit-changes";
import { PlanSentence } from "./planned";

function Sentence({ event, effect }: { event: QmEvent; effect: Effect }): ReactNode {
  const words = useWords();
  const { by, trip, resolutionStation, nearestStation } = event;
  if (trip) return <PlanSentence by={by} trip={trip} />;
  const { code, values } = sentenceOf(event, effect, words);
  return rich(words, code, {
    ...values,
    by: () => <strong>{by}</strong>,
    file: () => <code>{by}</code>,
    to: () => <code>{resolutionStation}</code>,
    at: () => nearestStation && <code title={nearestStation}>{lastLevels(nearestStation, 2)}</code>,
  });
}

export function EventSummary({
  event,
  undone,
  effect = "decides",
}: Partial<HistoryEntry> & { event: QmEvent }): ReactNode {
  const isEdit = event.type === "edit";
  const words = useWords();
  const description = isEdit ? null : event.description;
  const quoted = event.note === null ? description : noteText(event.note, words);
  return (
    <div className={undone ? "event undone" : "event"}>
      <p>
        <Sentence event={event} effect={effect} />
      </p>
      {isEdit && effect !== "confirms" && <EditChanges event={event} />}
      {quoted && effect !== "confirms" && <blockquote>{quoted}</blockquote>}
      <p className="quiet">
        <LocalTime at={event.at} />
        {undone && ` · ${words.t("history.undone")}`}
      </p>
    </div>
  );
}
