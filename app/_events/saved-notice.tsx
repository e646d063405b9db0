import { type ReactNode, useEffect, useId, useRef } from "react";
import { qmLabel, statusLabel } from "@/lib/model/qm/wording";
import { qmUrl } from "../_site/urls";
import type { Saved } from "./action";
import { useSendEvent } from "./use-send-event";

function whatHappened({ event, qm }: Saved): string {
  const status = statusLabel(qm).toLowerCase();
  if (event.type === "tick") return `ticked off: ${event.outcome === "dead-end" ? "dead end" : "pushed"}.`;
  if (event.type === "reopen") return "reopened.";
  if (event.type === "dismiss") return "stays open: suggestion dismissed.";
  return event.type === "undo" ? `change undone. Status: ${status}.` : "note saved.";
}

interface Props {
  saved: Saved;
  onSaved: (saved: Saved) => void;
  onClose: () => void;
}

/** Stays until it is closed: a tired caver should not have to race a timer to undo. */
export function SavedNotice({ saved, onSaved, onClose }: Props): ReactNode {
  const { event, qm, alreadyTicked, warning } = saved;
  const { send, sending, error } = useSendEvent(qm.id, onSaved);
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
        {warning && <p>{warning}</p>}
        {error && <p role="alert">{error}</p>}
      </div>
      <div className="notice-buttons">
        {["tick", "reopen", "dismiss"].includes(event.type) && (
          <button
            className="button"
            aria-disabled={sending}
            onClick={() => void send({ type: "undo", by: event.by, undoes: event.id })}
          >
            Undo
          </button>
        )}
        <button className="button plain" onClick={onClose}>
          Close
        </button>
      </div>
    </section>
  );
}
