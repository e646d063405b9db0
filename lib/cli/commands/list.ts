import { readRepository } from "../../analysis/repository/read";
import type { Reading } from "../../analysis/repository/reading";
import { strongestFirst } from "../../analysis/unlisted/unlisted";
import { wordsIn } from "../../base/languages/catalogues";
import { summariseProblems } from "../../base/problems/summary";
import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import { matcher } from "../../model/filters/conditions";
import { type Filter, type FilterParams, needsGeometry, parseFilter } from "../../model/filters/filter";
import { inUsualOrder } from "../../model/filters/order";
import type { Geometry } from "../../model/geometry/geometry";
import { qmJson } from "../../model/json/qm-json";
import type { Qm } from "../../model/qm/qm";
import { withMembers } from "../../model/survey/systems";
import { qmRow, qmTextRow } from "../../output/exports/rows";
import { qmsText } from "../../output/exports/text";
import type { WaypointFormat } from "../../output/exports/waypoint-files";
import { wantsColour } from "../terminal/colour";
import { STAGES, withProgress } from "../terminal/progress";
import { tuneForShortRun } from "../terminal/short-run";
import { askedLanguage } from "./asked-language";

export interface ListOptions extends FilterParams {
  format: "human" | "csv" | "json" | "html" | WaypointFormat;
  geometry?: boolean;
  language?: string;
}

const WAYPOINT_FORMATS = ["geojson", "kml", "gpx"];

/** The CSV and HTML writers load only when asked for, which keeps start-up short. */
async function written(
  qms: Qm[],
  format: ListOptions["format"],
  reading: Reading,
  filter: Filter,
  geometry: Geometry | null,
  language: string | undefined,
): Promise<string> {
  switch (format) {
    case "human":
      return qmsText(qms.map(qmTextRow), { colour: wantsColour(process.stdout) });
    case "csv":
      return (await import("../../output/exports/csv")).qmsCsv(qms.map(qmRow));
    case "json":
      return `${JSON.stringify(
        qms.map((qm) => qmJson(qm)),
        null,
        2,
      )}\n`;
    case "html":
      return (await import("../../output/exports/page")).qmPage(
        qms,
        {
          caves: reading.caves,
          grades: reading.grades,
          filter,
        },
        wordsIn(language),
      );
    default: {
      const waypoints = (await import("../../output/exports/waypoints")).waypointsOf(qms, geometry);
      if (waypoints.note) console.error(`qmtrack: ${waypoints.note}`);
      return (await import("../../output/exports/waypoint-files")).WAYPOINT_WRITERS[format](waypoints);
    }
  }
}

async function possibleLeadsHint(reading: Reading): Promise<string[]> {
  const { length } = strongestFirst(await reading.unlisted());
  return length > 0
    ? [`their remarks note ${counted(length, "possible lead")}; qmtrack unlisted prints them`]
    : [];
}

/** Why the list may be shorter than its reader expects. */
async function hints(matches: number, reading: Reading, filter: Filter): Promise<string[]> {
  const { caves, qms } = reading;
  const unknown = filter.caves.filter((id) => !caves.some((cave) => cave.id === id));
  if (qms.length === 0) return ["no QMs found in the files", ...(await possibleLeadsHint(reading))];
  if (unknown.length > 0) {
    const used = new Set(qms.map((qm) => qm.cave));
    const systems = caves.flatMap(({ id, system }) => (used.has(id) ? (system ?? []) : []));
    const withQms = [...new Set([...systems, ...used])].join(", ");
    return unknown.map((id) => `no cave "${id}"; those with QMs are ${withQms}`);
  }
  return matches === 0 ? ["no QMs match; try fewer filters, or --status all"] : [];
}

export async function list(path: string, options: ListOptions): Promise<void> {
  const filter = parseFilter(options);
  const asked = askedLanguage(options.language);
  tuneForShortRun();
  const reading = await withProgress(STAGES.reading, () => readRepository(path));
  const located = options.geometry || needsGeometry(filter) || WAYPOINT_FORMATS.includes(options.format);
  const geometry = located ? await (await import("./locate-qms")).locateQms(reading) : null;
  let qms: Qm[];
  try {
    const around = { geometry, surveys: reading.surveys, caves: filter.caves };
    const isNear = filter.near
      ? (await import("../../model/filters/near")).nearTest(filter.near, around)
      : undefined;
    const systems = new Map(reading.caves.map(({ id, system }) => [id, system]));
    const matches = matcher({ ...filter, caves: withMembers(filter.caves, reading.caves) }, isNear);
    qms = inUsualOrder(reading.qms.filter(matches)).map((qm) => ({ ...qm, system: systems.get(qm.cave) }));
    process.stdout.write(
      await written(qms, options.format, reading, filter, geometry, asked ?? reading.language),
    );
  } finally {
    // They may be the reason why there are no positions.
    for (const line of summariseProblems(reading.problems)) console.error(line);
  }
  for (const hint of await hints(qms.length, reading, filter)) console.error(`qmtrack: ${printable(hint)}`);
}
