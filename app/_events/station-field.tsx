import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { FIELD_LIMITS } from "@/lib/qm/field-limits";
import { withQuery } from "../_site/urls";

const TYPING_PAUSE_MS = 150;
const MOST_SHOWN = 6;

function useStations(cave: string, typed: string): string[] {
  const [stations, setStations] = useState<string[]>([]);
  useEffect(() => {
    if (!typed) return;
    const request = new AbortController();
    const timer = setTimeout(() => {
      fetch(withQuery("/api/stations", { cave, q: typed }), { signal: request.signal })
        .then((response) => response.json() as Promise<{ stations?: string[] }>)
        .then((answer) => setStations(answer.stations?.slice(0, MOST_SHOWN) ?? []))
        // Without suggestions the station can still be typed.
        .catch(() => setStations([]));
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [cave, typed]);
  return typed ? stations : [];
}

/** A combobox rather than a `datalist`, which phones cut short or leave out. */
export function StationField({ cave }: { cave: string }): ReactNode {
  const id = useId();
  const [text, setText] = useState("");
  const [suggesting, setSuggesting] = useState(false);
  const [active, setActive] = useState(-1);
  const stations = useStations(cave, suggesting ? text.trim() : "");
  const open = stations.length > 0;
  const chosen = stations[active];

  function put(value: string, suggest: boolean): void {
    setText(value);
    setSuggesting(suggest);
    setActive(-1);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!open) return;
    if (event.key === "ArrowDown") setActive((active + 1) % stations.length);
    else if (event.key === "ArrowUp") setActive((active <= 0 ? stations.length : active) - 1);
    else if (event.key === "Enter" && chosen) put(chosen, false);
    else if (event.key === "Escape") put(text, false);
    else return;
    event.preventDefault();
  }

  return (
    <div className="field station-field">
      <label htmlFor={id}>
        Resolution station <small>if pushed; optional</small>
      </label>
      <input
        id={id}
        name="resolutionStation"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={`${id}-list`}
        aria-activedescendant={chosen ? `${id}-${active}` : undefined}
        placeholder="survey.station"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        maxLength={FIELD_LIMITS.resolutionStation}
        value={text}
        onChange={(event) => put(event.target.value, true)}
        onBlur={() => put(text, false)}
        onKeyDown={onKeyDown}
      />
      <ul id={`${id}-list`} role="listbox" aria-label="Stations" hidden={!open}>
        {stations.map((station, index) => (
          <li
            key={station}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            // Keeps the focus in the field, whose blur would close the list before the click lands.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => put(station, false)}
          >
            {station}
          </li>
        ))}
      </ul>
    </div>
  );
}
