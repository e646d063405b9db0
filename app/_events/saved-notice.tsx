import { type ReactNode, useEffect, useId, useRef } from "react";
import { isDecision } from "@/lib/model/qm/events";
import { qmLabel, statusLabel } from "@/lib/model/qm/wording";
import { qmUrl } from "../_site/urls";
import type { Saved } from "./action";
import { NoticeButtons } from "./notice-buttons";
import { useSendEvent } from "./use-send-event";

export interface Notice extends Saved {
  /** What happened, where the event alone does not say. */
  done?: string;
}

function whatHappened({ event, qm, done }: Notice): string {
  if (isDecision(event) && qm.attention) {
    const yours = `Your ${event.type === "tick" ? "tick" : "reopening"} is saved`;
    return qm.attention === "stranded"
      ? `is no longer in the files. ${yours}, but cannot be written.`
      : `needs a decision. ${yours}, but does not settle it.`;
  }
  if (done) return done;
  const status = statusLabel(qm).toLowerCase();
  if (event.type === "tick") return `ticked off: ${event.outcome === "dead-end" ? "dead end" : "pushed"}.`;
  if (event.type === "edit") return "corrected.";
  if (event.type === "reopen") return "reopened.";
  if (event.type === "dismiss") return "stays open: suggestion dismissed.";
  if (event.type === "keep-open") return "stays open.";
  return event.type === "undo" ? `change undone. Status: ${status}.` : "note saved.";
}

interface Props {
  saved: Notice;
  onSaved: (saved: Saved) => void;
  onClose: () => void;
}

/** Stays until it is closed: a tired caver should not have to race a timer to undo. */
export function SavedNotice({ saved, onSaved, onClose }: Props): ReactNode {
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
      aria-label="Saved"
      aria-describedby={textId}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div id={textId}>
        <p>
          <a href={qmUrl(qm.id)}>{qmLabel(qm)}</a> {whatHappened(saved)}
        </p>
        {alreadyTicked && (
          <p>
            <strong>{alreadyTicked.by} had already ticked this off</strong>
            {alreadyTicked.note ? ` (“${alreadyTicked.note}”).` : "."} Both ticks are kept in its history.
          </p>
        )}
        {warning && !saysWhoDisagrees && <p>{warning}</p>}
        {qm.attention && (
          <p>
            <a href={qmUrl(qm.id)}>See what needs deciding</a>
          </p>
        )}
        {error && <p role="alert">{error}</p>}
      </div>
      <NoticeButtons onUndo={canBeUndone ? undo : null} {...{ sending, onClose }} />
    </section>
  );
}
