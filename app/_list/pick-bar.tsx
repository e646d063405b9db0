import type { ReactNode } from "react";
import { withQuery } from "../_site/urls";
import type { Selection } from "./use-selection";

export function PickBar({ selection: { picked, clearPicks } }: { selection: Selection }): ReactNode {
  if (picked.length === 0) return null;
  return (
    <section className="pick-bar" aria-label="Picked for a trip">
      <p aria-live="polite">{picked.length} picked</p>
      <button className="button plain" onClick={clearPicks}>
        Clear
      </button>
      <a className="button primary" href={withQuery("/trip", { pick: picked.join(",") })}>
        Trip sheet
      </a>
    </section>
  );
}
