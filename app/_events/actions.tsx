"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useRef, useState, type ReactNode } from "react";
import type { Action, Saved } from "./action";
import { EditDialog } from "./edit-dialog";
import { EventDialog } from "./event-dialog";
import { rememberedName } from "@/lib/base/remembered-name";
import { type Notice, SavedNotice } from "./saved-notice";
import { useSendEvent } from "./use-send-event";

interface Actions {
  /** Opens the form. */
  begin: (action: Action, button: HTMLElement) => void;
  /** Notes where the keyboard is, and takes the last notice away. */
  leave: (button: HTMLElement) => void;
  finish: (saved: Saved, action: Action) => void;
}

const ActionsContext = createContext<Actions | null>(null);

/** Holds the one form and the one notice above the page, so that both outlive a row that leaves its list. */
export function ActionsProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [action, setAction] = useState<Action | null>(null);
  const [saved, setSaved] = useState<Notice | null>(null);
  /** Where the keyboard goes back to, best first. */
  const places = useRef<(HTMLElement | null | undefined)[]>([]);

  function leave(button: HTMLElement): void {
    const nextRow = button.closest("tr, li")?.nextElementSibling;
    places.current = [button, nextRow?.querySelector("button"), document.querySelector("main")];
    setSaved(null);
  }

  function begin(next: Action, button: HTMLElement): void {
    leave(button);
    setAction(next);
  }

  function finish(result: Saved, { amends, answer }: Action): void {
    const knewOfTick = amends || answer;
    onSaved({ ...result, alreadyTicked: knewOfTick ? null : result.alreadyTicked, done: answer?.done });
  }

  function onSaved(result: Notice): void {
    setAction(null);
    setSaved(result);
    router.refresh();
  }

  function closeNotice(): void {
    setSaved(null);
    places.current.find((place) => place?.isConnected)?.focus({ preventScroll: true });
  }

  const Dialog = action?.type === "edit" && !action.fields ? EditDialog : EventDialog;
  return (
    <ActionsContext value={{ begin, leave, finish }}>
      {children}
      {action && (
        <Dialog
          action={action}
          onSaved={(result) => finish(result, action)}
          onChange={setAction}
          onClose={() => setAction(null)}
        />
      )}
      {saved && <SavedNotice key={saved.event.id} saved={saved} onSaved={onSaved} onClose={closeNotice} />}
    </ActionsContext>
  );
}

interface ButtonProps {
  action: Action;
  look?: "primary" | "plain" | "tick";
  /** Tells apart buttons that look the same. It must start with the visible text. */
  label?: string;
  children: ReactNode;
}

export function ActionButton({ action, look, label, children }: ButtonProps): ReactNode {
  const actions = use(ActionsContext);
  return (
    <button
      className={look ? `button ${look}` : "button"}
      aria-haspopup="dialog"
      aria-label={label}
      onClick={(event) => actions?.begin(action, event.currentTarget)}
    >
      {children}
    </button>
  );
}

/** Records an action whose `fields` are known. It opens the form only to ask for a name. */
export function OneTapButton({ action, look, label, children }: ButtonProps): ReactNode {
  const actions = use(ActionsContext);
  const { send, sending, error } = useSendEvent(action.qm, (saved) => actions?.finish(saved, action));

  function onTap(button: HTMLElement): void {
    const by = rememberedName();
    if (!by) return actions?.begin(action, button);
    actions?.leave(button);
    void send({ type: action.type, by, ...action.fields });
  }

  return (
    <>
      <button
        className={look ? `button ${look}` : "button"}
        aria-label={label}
        aria-disabled={sending}
        onClick={(event) => onTap(event.currentTarget)}
      >
        {children}
      </button>
      {error && (
        <p className="callout error" role="alert">
          {error}
        </p>
      )}
    </>
  );
}
