import { type Markup, markup } from "../../base/markup";
import { ConflictError } from "../../base/problems/user-error";
import type { Words } from "../../base/words/words";
import type { Geometry } from "../../model/geometry/geometry";
import type { Qm } from "../../model/qm/qm";
import { isAside } from "../../model/qm/wording";
import { qmsCsv } from "../exports/csv";
import { EXCEL_PREFIX } from "../exports/download";
import { type PageOptions, qmPage } from "../exports/page";
import { qmRow } from "../exports/rows";
import { isOpenLead } from "../page-parts/cave-page";

export interface Download {
  name: string;
  label: string;
  text: string;
}

export function downloadLinks(downloads: readonly Download[]): Markup[] {
  return downloads.map(({ name, label }) => markup`<a href="${name}">${label}</a> `);
}

/** As on the running site, `qms.csv` has the open QMs, and `qm.html` the completed ones too. */
export function listDownloads(qms: readonly Qm[], options: PageOptions, words: Words): Download[] {
  const leads = qms.filter((qm) => !isAside(qm));
  return [
    { name: "qm.html", label: words.t("published.printable"), text: qmPage(leads, options, words) },
    { name: "qms.csv", label: "CSV", text: EXCEL_PREFIX + qmsCsv(leads.filter(isOpenLead).map(qmRow)) },
  ];
}

const WAYPOINT_LABELS = [
  ["geojson", "GeoJSON"],
  ["kml", "KML"],
  ["gpx", "GPX"],
] as const;

/** The open QMs as points. `note` says which are left out, or why there are no files. */
export async function waypointDownloads(
  qms: readonly Qm[],
  geometry: Geometry | null,
): Promise<{ downloads: Download[]; note: string | null }> {
  // The projections are slow to load, and most sites have no use for them.
  const { waypointsOf } = await import("../exports/waypoints");
  const { WAYPOINT_WRITERS } = await import("../exports/waypoint-files");
  try {
    const waypoints = waypointsOf(qms.filter(isOpenLead), geometry);
    const downloads = WAYPOINT_LABELS.map(([format, label]) => ({
      name: `qms.${format}`,
      label,
      text: WAYPOINT_WRITERS[format](waypoints),
    }));
    return { downloads, note: waypoints.note };
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    return { downloads: [], note: `no GeoJSON, KML or GPX, because ${error.message}` };
  }
}
