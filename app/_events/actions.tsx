"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useRef, useState, type ReactNode } from "react";
import type { Action, Saved } from "./action";
import { EventDialog } from "./event-dialog";
import { SavedNotice } from "./saved-notice";

const BeginAction = createContext<((action: Action, button: HTMLElement) => void) | null>(null);

/** Holds the one form and the one notice above the page, so that both outlive a row that leaves its list. */
export function ActionsProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [action, setAction] = useState<Action | null>(null);
  const [saved, setSaved] = useState<Saved | null>(null);
  /** Where the keyboard goes back to, best first. */
  const places = useRef<(HTMLElement | null | undefined)[]>([]);

  function begin(next: Action, button: HTMLElement): void {
    const nextRow = button.closest("tr")?.nextElementSibling;
    places.current = [button, nextRow?.querySelector("button"), document.querySelector("main")];
    setSaved(null);
    setAction(next);
  }

  function onSaved(result: Saved): void {
    setAction(null);
    setSaved(result);
    router.refresh();
  }

  function closeNotice(): void {
    setSaved(null);
    places.current.find((place) => place?.isConnected)?.focus({ preventScroll: true });
  }

  return (
    <BeginAction value={begin}>
      {children}
      {action && <EventDialog action={action} onSaved={onSaved} onClose={() => setAction(null)} />}
      {saved && <SavedNotice key={saved.event.id} saved={saved} onSaved={onSaved} onClose={closeNotice} />}
    </BeginAction>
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
  const begin = use(BeginAction);
  return (
    <button
      className={look ? `button ${look}` : "button"}
      aria-haspopup="dialog"
      aria-label={label}
      onClick={(event) => begin?.(action, event.currentTarget)}
    >
      {children}
    </button>
  );
}
