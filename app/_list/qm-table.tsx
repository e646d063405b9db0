import { functionalUpdate, useTable } from "@tanstack/react-table";
import { type ReactNode, useMemo } from "react";
import { useWords } from "#words";
import { columnsIn, features } from "./columns";
import type { ListView } from "./list-view";
import { SelectableRow } from "./qm-row";
import type { Selection } from "./use-selection";

const ARIA_SORT = { asc: "ascending", desc: "descending" } as const;

interface Props {
  view: ListView;
  loading: boolean;
  onSort: (sort: string) => void;
  selection: Selection;
  hasMap: boolean;
}

/** The database filters, sorts and pages. Where there is little room, the style sheet lays the rows out as cards. */
export function QmTable({ view, loading, onSort, selection, hasMap }: Props): ReactNode {
  const words = useWords();
  const columns = useMemo(() => columnsIn(words), [words]);
  const state = useMemo(
    () => ({
      sorting: view.sort.map(({ key, descending }) => ({ id: key, desc: descending })),
      columnVisibility: {
        cave: view.caves !== null || view.isSystem,
        status: view.rows.some(({ status, aside }) => status !== "open" || aside),
        depth: view.hasGeometry,
        distance: view.hasGeometry,
        gap: view.hasGeometry,
      },
    }),
    [view],
  );
  const table = useTable({
    features,
    columns,
    data: view.rows,
    getRowId: (qm) => qm.id,
    state,
    manualSorting: true,
    sortDescFirst: false,
    onSortingChange: (updater) => {
      const sorting = functionalUpdate(updater, state.sorting);
      onSort(sorting.map(({ id, desc }) => (desc ? `-${id}` : id)).join(","));
    },
  });

  return (
    <table className="qm-table" aria-label={words.t("site.qms")} aria-busy={loading}>
      <thead>
        <tr>
          {table.getHeaderGroups()[0]?.headers.map((header) => {
            const sorted = header.column.getIsSorted();
            return (
              <th
                key={header.id}
                data-column={header.column.id}
                scope="col"
                aria-sort={sorted ? ARIA_SORT[sorted] : undefined}
              >
                {header.column.getCanSort() ? (
                  <button onClick={header.column.getToggleSortingHandler()}>
                    <table.FlexRender header={header} />
                  </button>
                ) : (
                  <table.FlexRender header={header} />
                )}
              </th>
            );
          })}
          {hasMap && (
            <th scope="col" data-column="locate">
              {words.t("site.map")}
            </th>
          )}
          <th scope="col" data-column="pick">
            {words.t("list.column.trip")}
          </th>
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <SelectableRow key={row.id} qm={row.original} selection={selection} hasMap={hasMap}>
            {row.getVisibleCells().map((cell) => (
              <td key={cell.id} data-column={cell.column.id}>
                <table.FlexRender cell={cell} />
              </td>
            ))}
          </SelectableRow>
        ))}
      </tbody>
    </table>
  );
}
