import { type Problem, problem } from "../../../base/problems/problem";
import { CONFIG_FILE, type SheetSettings } from "../../files/config";
import { entriesOf, type SheetEntry } from "./entries";
import type { Grid } from "./grid";
import { lettersOf } from "./headings";
import { type Layout, layoutOf } from "./layout";
import {
  type Claim,
  columnAdvice,
  hasListHeadings,
  holdsLeads,
  isExport,
  missingHeadings,
} from "./recognise";

/** A file that may be a lead sheet. */
export interface SheetSource {
  path: string;
  file: string;
  claim: Claim;
  settings: SheetSettings;
}

export interface ParsedSheet {
  /** `unclear` where no table of leads was found in it, so that its leads must not count as removed. */
  kind: "leads" | "export" | "unclear";
  entries: SheetEntry[];
  hasListHeadings?: boolean;
  /** Those of no one entry. */
  problems: Problem[];
}

interface Table {
  grid: Grid;
  layout: Layout;
}

/** Worksheets that are kept beside a list of leads, and may have stations and descriptions too. */
const OTHER_WORKSHEET = /^(?:stations?|legs|shots|key|legend|entrances?|fixe[sd](?:points)?|trips?|readme)$/;

function claimOn({ worksheet }: Grid, { claim, settings }: SheetSource): Claim {
  return !settings.worksheets && OTHER_WORKSHEET.test(lettersOf(worksheet)) ? "chance" : claim;
}

function inWorksheet({ worksheet }: Grid): string {
  return worksheet ? `in worksheet "${worksheet}", ` : "";
}

/** Why a table is not read. One that only happens to have such a name is passed over, unless it looks like leads. */
function whyUnread({ grid, layout }: Table, source: SheetSource, claim: Claim): Problem[] {
  const { file, settings } = source;
  const at = { file, line: layout.header.line };
  if (claim === "chance") {
    const message = `${inWorksheet(grid)}this table is not read, since nothing says that it holds leads; if it does, name it under "sheets" in ${CONFIG_FILE}`;
    const mayBeLeads = "station" in layout.columns && holdsLeads(layout, "called-leads");
    return mayBeLeads ? [problem("unread-sheet", at, message)] : [];
  }
  const message = `not read: ${inWorksheet(grid)}the columns cannot be told: ${columnAdvice(layout, file, settings)}`;
  return [problem(claim === "named" ? "unreadable-file" : "unclear-sheet", at, message)];
}

/** A table is read without its station or description, but one of its other columns may well be that. */
function lackOfColumns({ grid, layout }: Table, { file, settings }: SheetSource): Problem[] {
  const lacking = (["station", "description"] as const).find(
    (column) => !(column in layout.columns) && settings.columns?.[column] !== null,
  );
  const hasOthers =
    layout.header.cells.filter((cell) => cell.trim()).length > Object.keys(layout.columns).length;
  if (!lacking || !hasOthers) return [];
  const message = `${inWorksheet(grid)}no column is known to hold the ${lacking}: ${columnAdvice(layout, file, settings)}`;
  return [problem("unclear-sheet", { file, line: layout.header.line }, message)];
}

function noTable(grids: readonly Grid[], { file, claim, settings }: SheetSource): ParsedSheet {
  const cause = settings.worksheets
    ? `"${settings.worksheets.join('", "')}" in ${CONFIG_FILE} must be among its worksheets, which are "${grids.map(({ worksheet }) => worksheet).join('", "')}", and hold a table`
    : "it is empty; give it the headings Station, Description and Done";
  const code = claim === "named" ? "unreadable-file" : "unclear-sheet";
  const problems = claim === "chance" ? [] : [problem(code, { file, line: 0 }, `not read: ${cause}`)];
  return { kind: "unclear", entries: [], problems };
}

/** The leads of a text, or of every worksheet that holds some. */
export function parseSheet(grids: readonly Grid[], source: SheetSource): ParsedSheet {
  const { settings, claim } = source;
  const chosen = settings.worksheets?.map((name) =>
    grids.find(({ worksheet }) => worksheet === "" || lettersOf(worksheet) === lettersOf(name)),
  );
  if (chosen?.includes(undefined)) return noTable(grids, source);
  const all = grids
    .filter((grid) => chosen?.includes(grid) ?? true)
    .flatMap((grid) => {
      const layout = layoutOf(grid, settings);
      return layout ? [{ grid, layout }] : [];
    });
  if (all.length === 0) return noTable(grids, source);
  const tables = all.filter(({ layout }) => !isExport(layout));
  const [first] = tables;
  if (!first) return { kind: "export", entries: [], problems: [] };

  const read = tables.filter(
    ({ grid, layout }) =>
      holdsLeads(layout, claimOn(grid, source)) && missingHeadings(layout, settings).length === 0,
  );
  if (read.length === 0) return { kind: "unclear", entries: [], problems: whyUnread(first, source, claim) };

  const mayHoldLeads = ({ grid, layout }: Table): boolean =>
    claimOn(grid, source) !== "chance" && ("station" in layout.columns || chosen !== undefined);
  const unread = tables.filter((table) => !read.includes(table) && mayHoldLeads(table));
  const entries = read.flatMap(({ grid, layout }) => entriesOf(grid, layout, settings));
  // A row's number alone would not lead to it.
  if (read.length > 1) for (const entry of entries) entry.attributes.Worksheet = entry.worksheet;
  const problems = [
    ...read.flatMap((table) => lackOfColumns(table, source)),
    ...unread.flatMap((table) => whyUnread(table, source, "called-leads")),
  ];
  return {
    kind: "leads",
    entries,
    problems,
    hasListHeadings: read.every(({ layout }) => hasListHeadings(layout)),
  };
}
