"use client";

import type { ComponentProps, ReactNode } from "react";
import { withQuery, type Query } from "../_site/urls";
import { useKeptQuery } from "./use-list-query";

/** A link to the same list under other filters, which keeps what is picked. */
export function ListLink({
  path,
  query,
  children,
  ...anchor
}: ComponentProps<"a"> & { path: string; query?: Query }): ReactNode {
  return (
    <a {...anchor} href={withQuery(path, { ...query, ...useKeptQuery() })}>
      {children}
    </a>
  );
}
