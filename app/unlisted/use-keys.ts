import { useEffect, useEffectEvent } from "react";

export interface Key {
  key: string;
  /** What it does, in a word or two. */
  label: string;
  act: () => void;
  /** Whether holding it down repeats it. One that records something must not. */
  repeats?: boolean;
}

/** Single keys for the whole page, except while someone types or a form is open. */
export function useKeys(keys: readonly Key[]): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    const isTyping = event.target instanceof Element && event.target.matches("input, select, textarea");
    if (isModified || isTyping || document.querySelector("dialog[open]")) return;
    const pressed = keys.find(({ key }) => key === event.key.toLowerCase());
    if (!pressed || (event.repeat && !pressed.repeats)) return;
    // Or the letter would be typed into the form that it opens.
    event.preventDefault();
    pressed.act();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}
