import { type ReactNode, useEffect, useId, useRef } from "react";
import { useWords } from "#words";
import type { Code, Phrase } from "@/lib/base/words/phrase";
import { noteText } from "@/lib/model/history/own-notes";
import { type EventType, isDecision, type QmEvent } from "@/lib/model/qm/events";
import { qmLabel, statusInSentence } from "@/lib/model/qm/wording";
import { qmUrl } from "../_site/urls";
import { rich } from "../_words/rich";
import type { Saved } from "./action";
import { NoticeButtons } from "./notice-buttons";
import { useSendEvent } from "./use-send-event";

export interface Notice extends Saved {
  /** What happened, where the event alone does not say. */
  done?: Phrase;
}

const SAVED: Partial<Record<EventType, Code>> = {
  edit: "event.saved.edit",
  reopen: "event.saved.reopen",
  dismiss: "event.saved.dismiss",
  "keep-open": "event.saved.keepOpen",
  undo: "event.saved.undo",
};

function savedCode({ type, outcome }: QmEvent): Code {
  if (type === "tick") return outcome === "dead-end" ? "event.saved.deadEnd" : "event.saved.pushed";
  return SAVED[type] ?? "event.saved.note";
}

function WhatHappened({ event, qm, done }: Notice): ReactNode {
  const words = useWords();
  const lead = (): ReactNode => <a href={qmUrl(qm.id)}>{qmLabel(qm)}</a>;
  if (isDecision(event) && qm.attention) {
    const isStranded = qm.attention === "stranded";
    return rich(words, isStranded ? "event.saved.stranded" : "event.saved.unsettled", {
      lead,
      type: event.type,
    });
  }
  if (done) return rich(words, done.code, { ...done.values, lead });
  return rich(words, savedCode(event), { lead, status: statusInSentence(qm, words) });
}

interface Props {
  saved: Notice;
  onSaved: (saved: Saved) => void;
  onClose: () => void;
}

/** Stays until it is closed: a tired caver should not have to race a timer to undo. */
export function SavedNotice({ saved, onSaved, onClose }: Props): ReactNode {
  const words = useWords();
  const { event, qm, alreadyTicked, warning } = saved;
  const { send, sending, error } = useSendEvent(qm, onSaved);
  const saysWhoDisagrees = alreadyTicked && qm.attention === "disagreement";
  const canBeUndone = ["tick", "reopen", "edit", "dismiss", "keep-open"].includes(event.type);
  const undo = (): void => void send({ type: "undo", by: event.by, undoes: event.id });
  const textId = useId();
  const notice = useRef<HTMLElement>(null);
  // The button that opened the form may have left with its row. The focus also makes a screen reader read this.
  useEffect(() => notice.current?.focus(), []);

  return (
    <section
      ref={notice}
      className="notice"
      tabIndex={-1}
      aria-label={words.t("event.saved")}
      aria-describedby={textId}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div id={textId}>
        <p>
          <WhatHappened {...saved} />
        </p>
        {alreadyTicked && (
          <p>
            {rich(words, alreadyTicked.note ? "event.alreadyTickedWithNote" : "event.alreadyTicked", {
              by: alreadyTicked.by,
              note: noteText(alreadyTicked.note ?? "", words),
              strong: (text) => <strong>{text}</strong>,
            })}
          </p>
        )}
        {warning && !saysWhoDisagrees && <p>{warning}</p>}
        {qm.attention && (
          <p>
            <a href={qmUrl(qm.id)}>{words.t("event.seeQuestion")}</a>
          </p>
        )}
        {error && <p role="alert">{error}</p>}
      </div>
      <NoticeButtons onUndo={canBeUndone ? undo : null} {...{ sending, onClose }} />
    </section>
  );
}
