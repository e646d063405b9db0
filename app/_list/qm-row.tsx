import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";
import { useWords } from "#words";
import { qmLabel } from "@/lib/model/qm/wording";
import type { QmRow } from "./list-view";
import type { Selection } from "./use-selection";

interface Props {
  qm: QmRow;
  selection: Selection;
  hasMap: boolean;
  children: ReactNode;
}

/** A row, with the cells that show it on the map and pick it for a trip. */
export function SelectableRow({ qm, selection, hasMap, children }: Props): ReactNode {
  const words = useWords();
  const row = useRef<HTMLTableRowElement>(null);
  const isChosen = hasMap && selection.lead === qm.id;
  useEffect(() => {
    if (isChosen) row.current?.scrollIntoView({ block: "nearest" });
  }, [isChosen]);

  function onClick({ target }: MouseEvent): void {
    if (hasMap && qm.hasPosition && target instanceof Element && !target.closest("a, button, input"))
      selection.locate(qm.id);
  }

  return (
    <tr ref={row} aria-current={isChosen || undefined} onClick={onClick}>
      {children}
      {hasMap && (
        <td data-column="locate">
          {qm.hasPosition && (
            <button
              className="locate"
              title={words.t("list.locate")}
              aria-label={words.t("list.locateQm", { qm: qmLabel(qm) })}
              onClick={() => selection.locate(qm.id)}
            />
          )}
        </td>
      )}
      <td data-column="pick">
        <input
          type="checkbox"
          className="pick"
          title={words.t("list.pick.forTrip")}
          aria-label={words.t("list.pick.qm", { qm: qmLabel(qm) })}
          checked={selection.picked.includes(qm.id)}
          onChange={() => selection.togglePick(qm.id)}
        />
      </td>
    </tr>
  );
}
