import {
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { FIELD_LIMITS } from "@/lib/qm/field-limits";
import { GradeBadge } from "../_qm/grade-badge";
import { qmLabel } from "../_site/wording";
import type { Action, Saved } from "./action";
import { rememberedName, rememberName } from "./remembered-name";
import { StationField } from "./station-field";
import { useSendEvent } from "./use-send-event";

const TITLES = { tick: "Tick off", reopen: "Reopen", note: "Add a note to", undo: "Undo a change to" };
const BUTTONS = { reopen: "Reopen", note: "Save note", undo: "Undo" };

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

interface Props {
  action: Action;
  onSaved: (saved: Saved) => void;
  onClose: () => void;
}

export function EventDialog({ action: { type, qm, undoes }, onSaved, onClose }: Props): ReactNode {
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [name] = useState(rememberedName);
  const [mistake, setMistake] = useState<string | null>(null);
  const { send, sending, error } = useSendEvent((saved) => {
    rememberName(saved.event.by);
    onSaved(saved);
  });

  function focus(selector: string): void {
    dialog.current?.querySelector<HTMLElement>(selector)?.focus();
  }

  useEffect(() => {
    dialog.current?.showModal();
    // Focus in a field raises a phone's keyboard, so it goes there only when something must be typed.
    if (!name) focus("[name=by]");
    else focus(type === "note" ? "[name=note]" : "[type=submit]");
  }, [name, type]);

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const typed = (field: string): string | undefined => String(form.get(field) ?? "").trim() || undefined;
    const outcome = event.nativeEvent.submitter?.dataset.outcome;
    const resolutionStation = typed("resolutionStation");
    if (outcome === "dead-end" && resolutionStation) {
      setMistake("A dead end has no resolution station. Clear the station, or choose Pushed.");
      return;
    }
    setMistake(null);
    const details = { by: typed("by"), date: typed("date"), note: typed("note") };
    void send(qm.id, { type, undoes, outcome, resolutionStation, ...details });
  }

  /** Enter in a field would press the first button, and so record "pushed" without anyone choosing it. */
  function onKeyDown(event: KeyboardEvent): void {
    if (type !== "tick" || event.key !== "Enter" || event.defaultPrevented) return;
    if (!(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    focus("[type=submit]");
  }

  return (
    <dialog ref={dialog} className="sheet" aria-labelledby={titleId} onClose={onClose}>
      <form onSubmit={onSubmit} onKeyDown={onKeyDown}>
        <div className="sheet-head">
          <h2 id={titleId}>
            {TITLES[type]} {qmLabel(qm)}
          </h2>
          <button type="button" className="button plain" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
        </div>
        <p className="lead-line">
          <GradeBadge grade={qm.grade} /> <span>{qm.description || "No description"}</span>
        </p>
        <div className="field-row">
          <label className="field">
            Your name
            <input name="by" required defaultValue={name} maxLength={FIELD_LIMITS.by} autoComplete="name" />
          </label>
          {type === "tick" && (
            <label className="field">
              Date
              <input name="date" type="date" defaultValue={today()} />
            </label>
          )}
        </div>
        {type === "tick" && <StationField cave={qm.cave} />}
        {type !== "undo" && (
          <label className="field">
            <span>Note {type !== "note" && <small>optional</small>}</span>
            <textarea name="note" rows={3} required={type === "note"} maxLength={FIELD_LIMITS.note} />
          </label>
        )}
        {(mistake ?? error) && (
          <p className="callout error" role="alert">
            {mistake ?? error}
          </p>
        )}
        <p className="quiet" role="status">
          {sending && "Saving…"}
        </p>
        <div className="sheet-buttons">
          {type === "tick" ? (
            <>
              <button type="submit" className="button primary" data-outcome="pushed" aria-disabled={sending}>
                Pushed
              </button>
              <button type="submit" className="button strong" data-outcome="dead-end" aria-disabled={sending}>
                Dead end
              </button>
            </>
          ) : (
            <button type="submit" className="button primary" aria-disabled={sending}>
              {BUTTONS[type]}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}
