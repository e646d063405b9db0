import { useState, type ReactNode } from "react";
import { DEFAULT_WITHIN } from "@/lib/model/filters/filter";
import { CompletingField } from "../_events/completing-field";
import type { Query } from "../_site/urls";
import type { ListView } from "./list-view";
import type { ChangeQuery } from "./use-list-query";

const LIMITS = {
  minDepth: "Depth from",
  maxDepth: "Depth to",
  maxDistance: "Way in, up to",
  maxGap: "Gap, up to",
} as const;
const NAMES = [...Object.keys(LIMITS), "near", "within"];

interface Props {
  view: ListView;
  query: Query;
  change: ChangeQuery;
}

function Metres({
  name,
  query,
  label,
  hint,
}: {
  name: string;
  query: Query;
  label: string;
  hint?: number;
}): ReactNode {
  return (
    <label className="field">
      {label}
      <input
        type="number"
        step="any"
        min={name.endsWith("Depth") ? undefined : 0}
        name={name}
        placeholder={hint ? `${hint} m` : "m"}
        defaultValue={query[name]}
      />
    </label>
  );
}

/** Applied with a button, since half a station's name, or half a number, would mean something else. */
export function PlaceFilters({ view, query, change }: Props): ReactNode {
  const inUse = NAMES.filter((name) => name !== "within" && query[name]).length;
  const [open, setOpen] = useState(inUse > 0);
  function apply(form: HTMLFormElement): void {
    const data = new FormData(form);
    const values = Object.fromEntries(NAMES.map((name) => [name, String(data.get(name)).trim()]));
    change({ ...values, ...(!values.near && { within: "" }) });
  }
  return (
    <details className="place-filters" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Depth and distance{inUse > 0 && ` (${inUse})`}</summary>
      <form
        // The fields follow the address, as on going back.
        key={NAMES.map((name) => view.query[name]).join()}
        onSubmit={(event) => {
          event.preventDefault();
          apply(event.currentTarget);
        }}
      >
        {Object.entries(LIMITS).map(([name, label]) => (
          <Metres key={name} name={name} label={label} query={view.query} />
        ))}
        <CompletingField
          name="near"
          offers="stations"
          within={{ cave: view.cave ?? "" }}
          initial={view.query.near}
          placeholder="survey.station"
        >
          Near station
        </CompletingField>
        <Metres name="within" label="Along passage, up to" hint={DEFAULT_WITHIN} query={view.query} />
        <button className="button">Apply</button>
      </form>
    </details>
  );
}
