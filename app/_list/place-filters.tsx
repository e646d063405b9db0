import { useState, type ReactNode } from "react";
import { useWords } from "#words";
import { DEFAULT_WITHIN } from "@/lib/model/filters/filter";
import { metres } from "@/lib/model/geometry/wording";
import { CompletingField } from "../_events/completing-field";
import type { Query } from "../_site/urls";
import type { ListView } from "./list-view";
import type { ChangeQuery } from "./use-list-query";

const LIMITS = ["minDepth", "maxDepth", "maxDistance", "maxGap"] as const;
const NAMES = [...LIMITS, "near", "within"];

interface Props {
  view: ListView;
  query: Query;
  change: ChangeQuery;
}

function Metres({
  name,
  query,
  hint,
}: {
  name: (typeof LIMITS)[number] | "within";
  query: Query;
  hint?: number;
}): ReactNode {
  const words = useWords();
  return (
    <label className="field">
      {words.t(`list.limit.${name}`)}
      <input
        type="number"
        step="any"
        min={name.endsWith("Depth") ? undefined : 0}
        name={name}
        placeholder={hint ? metres(hint, words) : words.t("list.metreSign")}
        defaultValue={query[name]}
      />
    </label>
  );
}

/** Applied with a button, since half a station's name, or half a number, would mean something else. */
export function PlaceFilters({ view, query, change }: Props): ReactNode {
  const words = useWords();
  const inUse = NAMES.filter((name) => name !== "within" && query[name]).length;
  const [open, setOpen] = useState(inUse > 0);
  function apply(form: HTMLFormElement): void {
    const data = new FormData(form);
    const values = Object.fromEntries(NAMES.map((name) => [name, String(data.get(name)).trim()]));
    change({ ...values, ...(!values.near && { within: "" }) });
  }
  return (
    <details className="place-filters" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {words.t("list.depthAndDistance")}
        {inUse > 0 && ` (${inUse})`}
      </summary>
      <form
        // The fields follow the address, as on going back.
        key={NAMES.map((name) => view.query[name]).join()}
        onSubmit={(event) => {
          event.preventDefault();
          apply(event.currentTarget);
        }}
      >
        {LIMITS.map((name) => (
          <Metres key={name} name={name} query={view.query} />
        ))}
        <CompletingField
          name="near"
          offers="stations"
          within={{ cave: view.cave ?? "" }}
          initial={view.query.near}
          placeholder={words.t("list.nearExample")}
        >
          {words.t("list.near")}
        </CompletingField>
        <Metres name="within" hint={DEFAULT_WITHIN} query={view.query} />
        <button className="button">{words.t("list.apply")}</button>
      </form>
    </details>
  );
}
