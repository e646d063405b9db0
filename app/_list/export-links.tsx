import type { ReactNode } from "react";
import { geometryVersion } from "@/lib/database/geometry";
import { siteDatabase } from "@/lib/database/site";
import { caveUrl, withQuery, type Query } from "../_site/urls";

const MAP_FORMATS = { gpx: "GPX", kml: "KML", geojson: "GeoJSON" };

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
      {cave !== null && (
        <a href={withQuery(`${caveUrl(cave)}/qm.csv`, query)} download>
          qm.csv
        </a>
      )}
      <a href={withQuery("/qms.txt", filters)}>Text</a>
      <a href={printable}>Print</a>
      {cave !== null && (
        <a href={`${caveUrl(cave)}/offline.html`} download>
          Offline copy
        </a>
      )}
      {hasGeometry &&
        Object.entries(MAP_FORMATS).map(([extension, name]) => (
          // With `download`, a browser would hide the reason for a refusal.
          <a key={extension} href={withQuery(`/qms.${extension}`, filters)}>
            {name}
          </a>
        ))}
    </nav>
  );
}
