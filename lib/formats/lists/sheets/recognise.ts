import { clip } from "../../../base/text/lines";
import { LIST_HEADINGS } from "../../../model/qm/list-row";
import { CONFIG_FILE, type SheetColumn, type SheetSettings } from "../../files/config";
import { cellOf } from "./grid";
import { headingKey, isSureHeading, lettersOf } from "./headings";
import type { Layout } from "./layout";

/** What speaks for a table's being one of leads: `qmtrack.json`, its name, or only some letters in its name. */
export type Claim = "named" | "called-leads" | "chance";

/** Of `qms.csv`. No sheet of a club's own has them all. */
const EXPORT_HEADINGS = ["surveyname", "qmname", "neareststation", "resolutionstation"];
/** How Therion's list of continuations starts. */
const CONTINUATION_HEADINGS = ["comment", "explored", "survey", "station"];
/** The columns that say how good a lead is, or what has become of it. */
const JUDGING: SheetColumn[] = ["grade", "done", "status", "open", "doneDate"];
const SHOWN_LENGTH = 300;

function startsWith({ header }: Layout, headings: readonly string[]): boolean {
  return headings.every((heading, index) => headingKey(header.cells[index] ?? "") === headingKey(heading));
}

export function isExport(layout: Layout): boolean {
  const keys = layout.header.cells.map(headingKey);
  return EXPORT_HEADINGS.every((key) => keys.includes(key)) || startsWith(layout, CONTINUATION_HEADINGS);
}

/** Such a table may be a cave's `qm.csv` as it was downloaded, or a club's own list. Only its rows can tell. */
export function hasListHeadings(layout: Layout): boolean {
  return startsWith(layout, Object.values(LIST_HEADINGS));
}

/** The headings that `qmtrack.json` gives, and that the sheet lacks. */
export function missingHeadings({ columns }: Layout, settings: SheetSettings): string[] {
  return Object.entries(settings.columns ?? {}).flatMap(([column, heading]) =>
    heading && !(column in columns) ? [heading] : [],
  );
}

/** Whether enough columns can be told. The less that speaks for a table, the more it takes. */
export function holdsLeads({ columns, header }: Layout, claim: Claim): boolean {
  const has = (...wanted: SheetColumn[]): boolean => wanted.some((column) => column in columns);
  if (claim === "chance") {
    const surelyHas = (column: SheetColumn): boolean =>
      isSureHeading(cellOf(header, columns[column]), column);
    // A table of stations also has a station and a description.
    const speaksOfLeads = header.cells.some((cell) => /\b(?:lead|qm)s?\b/i.test(cell));
    return surelyHas("station") && has("description") && (JUDGING.some(surelyHas) || speaksOfLeads);
  }
  const isJudged = has(...JUDGING);
  if (has("station")) return isJudged || has("description", "size", "width");
  return has("description") && (isJudged || claim === "named");
}

function quoted(headings: readonly string[]): string {
  return clip(headings.map((heading) => `"${heading}"`).join(", "), SHOWN_LENGTH);
}

/** Which columns were found, and the setting that names the others. */
export function columnAdvice(layout: Layout, file: string, settings: SheetSettings): string {
  const { header, columns } = layout;
  const told = Object.entries(columns).map(([column, index]) => `${column} ("${cellOf(header, index)}")`);
  const others = header.cells
    .map((_, index) => cellOf(header, index))
    .filter((heading, index) => lettersOf(heading) !== "" && !Object.values(columns).includes(index));
  const missing = missingHeadings(layout, settings);
  const lacking = (["station", "description"] as const).filter((column) => !(column in columns));
  const example = (lacking.length > 0 ? lacking : ["done"]).map((column) => `"${column}": "HEADING"`);
  return [
    told.length > 0 ? `found ${told.join(", ")}` : "found no known heading",
    others.length > 0 && `the ${told.length > 0 ? "other " : ""}headings are ${quoted(others)}`,
    missing.length > 0
      ? `${CONFIG_FILE} names ${quoted(missing)}, which it lacks; correct the heading or the setting`
      : `head the columns Station, Description and Done, or write in ${CONFIG_FILE}: "sheets": { ${JSON.stringify(file)}: { "columns": { ${example.join(", ")} } } }`,
  ]
    .filter(Boolean)
    .join("; ");
}
