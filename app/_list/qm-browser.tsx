"use client";

import type { ReactNode } from "react";
import { ListAndMap } from "../_map/list-and-map";
import type { MapSource } from "../_map/map-data";
import { Pager } from "../_site/pager";
import type { PagePlace } from "../_site/request";
import { FilterBar } from "./filter-bar";
import type { ListView } from "./list-view";
import { PickBar } from "./pick-bar";
import { QmTable } from "./qm-table";
import { useListQuery } from "./use-list-query";
import { useSelection } from "./use-selection";

interface Props extends PagePlace {
  view: ListView;
  pageSize: number;
  map: MapSource | null;
  /** Stands between the filters and the rows. */
  summary: ReactNode;
  /** Stands where there are no rows. */
  children: ReactNode;
}

export function QmBrowser({ view, page, pages, pageSize, map, summary, children }: Props): ReactNode {
  const list = useListQuery(view.path, view.query, page);
  const { query, change, loading } = list;
  const selection = useSelection(list, pageSize);
  const rows = (
    <>
      {view.rows.length === 0 ? (
        children
      ) : (
        <QmTable
          view={view}
          loading={loading}
          onSort={(sort) => change({ sort })}
          selection={selection}
          hasMap={!!map}
        />
      )}
      <Pager path={view.path} query={{ ...query, lead: "" }} page={page} pages={pages} />
    </>
  );
  const head = (
    <>
      <FilterBar view={view} query={query} change={change} />
      {summary}
    </>
  );
  return (
    <>
      {map ? (
        <ListAndMap head={head} source={map} query={view.query} selection={selection}>
          {rows}
        </ListAndMap>
      ) : (
        <>
          {head}
          {rows}
        </>
      )}
      <PickBar selection={selection} />
    </>
  );
}
