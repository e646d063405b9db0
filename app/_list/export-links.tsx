import type { ReactNode } from "react";
import { caveUrl, withQuery, type Query } from "../_site/urls";

export function ExportLinks({ query, cave }: { query: Query; cave: string | null }): ReactNode {
  const filters = cave === null ? query : { ...query, cave };
  const printable =
    cave === null ? withQuery("/qms.html", query) : withQuery(`${caveUrl(cave)}/qm.html`, query);
  return (
    <nav className="exports" aria-label="Export this list">
      <a href={withQuery("/qms.csv", filters)} download>
        CSV
      </a>
      {cave !== null && (
        <a href={withQuery(`${caveUrl(cave)}/qm.csv`, query)} download>
          qm.csv
        </a>
      )}
      <a href={withQuery("/qms.txt", filters)}>Text</a>
      <a href={printable}>Print</a>
    </nav>
  );
}
