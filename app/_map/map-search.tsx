import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
import { metres } from "@/lib/model/geometry/wording";
import { lastLevels } from "@/lib/model/qm/wording";
import { type DepthKey, readingText } from "./depth-range";
import { placeLabel } from "./labels";
import { type Place, placeSearch } from "./place-search";
import type { Names } from "./use-names";

/** Enough to tell surveys apart. A full name can fill three lines of a phone. */
const SURVEY_LEVELS = 3;

const WHY_NOTHING = {
  ready: "map.search.nothing",
  awaited: "map.search.loading",
  unreachable: "map.unreachable",
} as const;

interface Props {
  names: Names;
  depthKey: DepthKey;
  onFind: (place: Place | null) => void;
}

/** What tells a place from others of its name. */
function details(place: Place, { term, convert }: DepthKey, words: Words): string {
  if ("passage" in place)
    return words.t("map.search.passage", {
      length: metres(place.passage.length, words),
      survey: lastLevels(place.passage.survey, SURVEY_LEVELS),
    });
  const { name, position } = place.station;
  return words.t("map.search.station", {
    term,
    reading: readingText(convert(position.z), words),
    station: lastLevels(name, SURVEY_LEVELS + 1),
  });
}

export function MapSearch({ names, depthKey, onFind }: Props): ReactNode {
  const words = useWords();
  const { passages, stations, state, wantAll } = names;
  const id = useId();
  const [typed, setTyped] = useState("");
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const isAsking = isOpen && typed.trim() !== "";
  const search = useMemo(
    () => (isOpen ? placeSearch(passages, stations) : null),
    [isOpen, passages, stations],
  );
  const places = useMemo(() => search?.(typed) ?? [], [search, typed]);

  function type(text: string): void {
    setTyped(text);
    setOpen(true);
    setActive(0);
    if (text === "") onFind(null);
  }
  function find(place: Place): void {
    setTyped(placeLabel(place).text);
    setOpen(false);
    onFind({ ...place });
    // A phone's keyboard would cover what was found.
    if (matchMedia("(pointer: coarse)").matches) document.getElementById(`${id}-field`)?.blur();
  }
  function press(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && places.length > 0) {
      const next = (active + step + places.length) % places.length;
      setActive(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: "nearest" });
    } else if (step) setOpen(true);
    else if (event.key === "Enter" && places[active]) find(places[active]);
    else if (event.key === "Escape" && isAsking) setOpen(false);
    else if (event.key === "Escape") type("");
    else return;
    event.preventDefault();
  }

  return (
    <div className="map-search" data-over-map>
      <input
        id={`${id}-field`}
        role="combobox"
        aria-label={words.t("map.search.find")}
        placeholder={words.t("map.search.find")}
        aria-autocomplete="list"
        aria-expanded={places.length > 0}
        aria-controls={id}
        aria-activedescendant={places[active] && `${id}-${active}`}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        enterKeyHint="go"
        value={typed}
        onFocus={wantAll}
        onBlur={() => setOpen(false)}
        onChange={({ target }) => type(target.value)}
        onKeyDown={press}
      />
      {typed !== "" && (
        <button className="button plain" aria-label={words.t("map.search.forget")} onClick={() => type("")}>
          ×
        </button>
      )}
      {/* The field keeps the focus, or the list would close before the tap lands. */}
      <ul
        id={id}
        role="listbox"
        aria-label={words.t("map.search.places")}
        hidden={places.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {places.map((place, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => find(place)}
          >
            <b>{placeLabel(place).text}</b> <small>{details(place, depthKey, words)}</small>
          </li>
        ))}
      </ul>
      <div aria-live="polite">{isAsking && places.length === 0 && <p>{words.t(WHY_NOTHING[state])}</p>}</div>
    </div>
  );
}
