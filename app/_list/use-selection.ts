import { useMemo } from "react";
import type { ListQuery } from "./use-list-query";

/** What the table and the map share. */
export interface Selection {
  /** The id of the lead whose route is drawn, or empty. */
  lead: string;
  /** With its place in the whole list, the table turns to its page. */
  choose: (lead: { id: string; index: number } | null) => void;
  /** Chooses a lead of this page, and brings the map into sight. */
  locate: (id: string) => void;
  /** The ids of the leads for a trip, in the order of picking. */
  picked: string[];
  togglePick: (id: string) => void;
  clearPicks: () => void;
  view: string;
  setView: (view: string) => void;
  show: string;
  setShow: (show: "list" | "map") => void;
}

export function useSelection({ query, change, keep }: ListQuery, pageSize: number): Selection {
  const { lead = "", pick = "", view = "", show = "" } = query;
  const picked = useMemo(() => [...new Set(pick.split(",").filter(Boolean))], [pick]);
  return {
    lead,
    choose(next) {
      if (!next) return keep({ lead: "" });
      const page = next.index < pageSize ? "" : String(Math.floor(next.index / pageSize) + 1);
      if (page === query.page) keep({ lead: next.id });
      else change({ lead: next.id, page }, "replace");
    },
    locate: (id) => keep({ lead: id, show: document.querySelector(".map-pane")?.clientWidth ? show : "map" }),
    picked,
    togglePick: (id) =>
      keep({
        pick: (picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id]).join(","),
      }),
    clearPicks: () => keep({ pick: "" }),
    view,
    setView: (next) => keep({ view: next }),
    show,
    setShow: (next) => keep({ show: next }),
  };
}
