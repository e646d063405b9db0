import { useEffect, useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from "react";
import { useWords } from "#words";
import { type Query, withQuery } from "../_site/urls";

const TYPING_PAUSE_MS = 150;
const MOST_SHOWN = 6;

type Offers = "stations" | "surveys";

interface Props extends Pick<ComponentProps<"input">, "name" | "placeholder" | "required" | "maxLength"> {
  offers: Offers;
  /** The cave, and perhaps the survey, to look in. */
  within: Query;
  initial?: string;
  onText?: (text: string) => void;
  /** The label. */
  children: ReactNode;
}

function useNames(offers: Offers, within: Query, typed: string): string[] {
  const [names, setNames] = useState<string[]>([]);
  const url = typed && withQuery(`/api/${offers}`, { ...within, q: typed });
  useEffect(() => {
    if (!url) return;
    const request = new AbortController();
    const timer = setTimeout(() => {
      fetch(url, { signal: request.signal })
        .then((response) => response.json() as Promise<Partial<Record<Offers, string[]>>>)
        .then((answer) => setNames(answer[offers]?.slice(0, MOST_SHOWN) ?? []))
        // Without suggestions the name can still be typed.
        .catch(() => setNames([]));
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [offers, url]);
  return typed ? names : [];
}

/** A combobox rather than a `datalist`, which phones cut short or leave out. */
export function CompletingField({
  offers,
  within,
  initial = "",
  onText,
  children,
  ...input
}: Props): ReactNode {
  const words = useWords();
  const id = useId();
  const [text, setText] = useState(initial);
  const [suggesting, setSuggesting] = useState(false);
  const [active, setActive] = useState(-1);
  const names = useNames(offers, within, suggesting ? text.trim() : "");
  const open = names.length > 0;
  const chosen = names[active];

  function put(value: string, suggest: boolean): void {
    setText(value);
    onText?.(value);
    setSuggesting(suggest);
    setActive(-1);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!open) return;
    if (event.key === "ArrowDown") setActive((active + 1) % names.length);
    else if (event.key === "ArrowUp") setActive((active <= 0 ? names.length : active) - 1);
    else if (event.key === "Enter" && chosen) put(chosen, false);
    else if (event.key === "Escape") put(text, false);
    else return;
    event.preventDefault();
  }

  return (
    <div className="field completing-field">
      <label htmlFor={id}>{children}</label>
      <input
        id={id}
        {...input}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={`${id}-list`}
        aria-activedescendant={chosen ? `${id}-${active}` : undefined}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        value={text}
        onChange={(event) => put(event.target.value, true)}
        onBlur={() => put(text, false)}
        onKeyDown={onKeyDown}
      />
      <ul
        id={`${id}-list`}
        role="listbox"
        aria-label={words.t(offers === "stations" ? "form.stations" : "form.surveys")}
        hidden={!open}
      >
        {names.map((name, index) => (
          <li
            key={name}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            // Keeps the focus in the field, whose blur would close the list before the click lands.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => put(name, false)}
          >
            {name}
          </li>
        ))}
      </ul>
    </div>
  );
}
