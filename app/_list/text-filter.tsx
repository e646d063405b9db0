import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactNode } from "react";

const TYPING_PAUSE_MS = 250;

interface Props extends Pick<ComponentProps<"input">, "placeholder" | "aria-label"> {
  value: string;
  onChange: (value: string) => void;
}

/** Applies itself when typing pauses, and otherwise follows the address, as on going back. */
export function TextFilter({ value, onChange, ...input }: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  if (draft === value) setDraft(null);
  const apply = useEffectEvent(onChange);
  useEffect(() => {
    if (draft === null) return;
    const timer = setTimeout(() => apply(draft), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return (
    <input
      {...input}
      type="search"
      autoCapitalize="none"
      spellCheck={false}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
    />
  );
}
