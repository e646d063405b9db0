import type { ReactNode } from "react";
import { geometryVersion } from "@/lib/store/queries/geometry";
import { siteDatabase } from "@/lib/store/database/site";
import { caveUrl, withQuery, type Query } from "../_site/urls";

const MAP_FORMATS = [
  ["GPX", "for a GPS"],
  ["KML", "for Google Earth"],
  ["GeoJSON", "for a GIS"],
] as const;

export async function ExportLinks({
  query,
  cave,
}: {
  query: Query;
  cave: string | null;
}): Promise<ReactNode> {
  const hasGeometry = (await geometryVersion(siteDatabase())) !== null;
  const filters = cave === null ? query : { ...query, cave };
  const printable =
    cave === null ? withQuery("/qms.html", query) : withQuery(`${caveUrl(cave)}/qm.html`, query);
  return (
    <nav className="exports" aria-label="Export this list">
      <a href={withQuery("/qms.csv", filters)} download>
        CSV
      </a>
      <a href={printable}>Print</a>
      <details>
        <summary>More</summary>
        <div className="export-menu">
          {cave !== null && (
            <>
              <a href={`${caveUrl(cave)}/offline.html`} download>
                Offline copy <small>list and plan, for a phone</small>
              </a>
              <a href={withQuery(`${caveUrl(cave)}/qm.csv`, query)} download>
                qm.csv <small>the hand-kept table</small>
              </a>
            </>
          )}
          <a href={withQuery("/qms.txt", filters)}>Text</a>
          {hasGeometry &&
            MAP_FORMATS.map(([name, use]) => (
              // With `download`, a browser would hide the reason for a refusal.
              <a key={name} href={withQuery(`/qms.${name.toLowerCase()}`, filters)}>
                {name} <small>{use}</small>
              </a>
            ))}
        </div>
      </details>
    </nav>
  );
}
