import type { ReactNode } from "react";
import { useWords } from "#words";
import { KINDS } from "@/lib/model/kinds/kind";
import type { ListView } from "./list-view";

interface Props {
  facets: ListView["kinds"];
  /** As in the address. */
  value?: string;
  onChange: (value: string) => void;
}

/** A kind that is chosen keeps its chip even where no lead has it, so that it can be let go. */
export function KindChips({ facets, value = "", onChange }: Props): ReactNode {
  const words = useWords();
  const chosen = value.split(",");
  const counts = new Map(facets.map((facet) => [facet.value, facet.count]));
  const offered = KINDS.filter((kind) => counts.has(kind) || chosen.includes(kind));
  if (offered.length === 0) return null;
  return (
    <div className="chips kind-chips" role="group" aria-label={words.t("list.kinds")}>
      {offered.map((kind) => (
        <button
          key={kind}
          className="chip kind-chip"
          title={words.t(`kind.meaning.${kind}`)}
          aria-pressed={chosen.includes(kind)}
          onClick={() =>
            onChange(KINDS.filter((each) => chosen.includes(each) !== (each === kind)).join(","))
          }
        >
          {words.t(`kind.name.${kind}`)} <span>{words.number(counts.get(kind) ?? 0)}</span>
        </button>
      ))}
    </div>
  );
}
