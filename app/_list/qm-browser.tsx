"use client";

import type { ReactNode } from "react";
import { FilterBar } from "./filter-bar";
import type { ListView } from "./list-view";
import { QmTable } from "./qm-table";
import { useListQuery } from "./use-list-query";

/** `children` stand between the filters and the rows. */
export function QmBrowser({ view, children }: { view: ListView; children: ReactNode }): ReactNode {
  const { query, change, loading } = useListQuery(view.path, view.query);
  return (
    <>
      <FilterBar view={view} query={query} change={change} />
      {children}
      {view.rows.length > 0 && <QmTable view={view} loading={loading} onSort={(sort) => change({ sort })} />}
    </>
  );
}
