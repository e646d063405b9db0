import type { ReactNode } from "react";
import { useWords } from "#words";
import { withQuery } from "../_site/urls";
import type { Selection } from "./use-selection";

export function PickBar({ selection: { picked, clearPicks } }: { selection: Selection }): ReactNode {
  const words = useWords();
  if (picked.length === 0) return null;
  return (
    <section className="pick-bar" aria-label={words.t("list.pick.bar")}>
      <p aria-live="polite">{words.t("list.pick.count", { count: picked.length })}</p>
      <button className="button plain" onClick={clearPicks}>
        {words.t("list.clear")}
      </button>
      <a className="button primary" href={withQuery("/trip", { pick: picked.join(",") })}>
        {words.t("list.pick.sheet")}
      </a>
    </section>
  );
}
