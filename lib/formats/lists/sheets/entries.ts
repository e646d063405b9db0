import type { ProblemCode } from "../../../base/problems/codes";
import { clip } from "../../../base/text/lines";
import type { Excerpt } from "../../../model/qm/qm";
import { CONFIG_FILE, type SheetColumn, type SheetSettings } from "../../files/config";
import { usualWidth } from "../csv-records";
import { excerptAround } from "../table";
import { orderOf, readDate } from "./dates";
import { type DoneCell, DoneColumn } from "./done-column";
import { cellOf, type Grid, type Row } from "./grid";
import type { Layout } from "./layout";

export interface Fault {
  code: ProblemCode;
  message: string;
}

/** One lead of a sheet, before it is placed in a cave. Its words are as typed. */
export interface SheetEntry extends Record<(typeof WORDS)[number], string> {
  /** Whether a workbook holds the station as a number. */
  stationIsNumber: boolean;
  date: string | null;
  completed: boolean;
  completion: string;
  attributes: Record<string, string>;
  worksheet: string;
  line: number;
  excerpt: Excerpt;
  faults: Fault[];
}

const WORDS = ["number", "station", "description", "grade", "area", "cave", "survey"] as const;
/** The columns that become something else than an attribute. */
const OWN_COLUMNS: SheetColumn[] = ["number", "station", "description", "grade", "area", "cave", "date"];
const SIZE_COLUMNS: SheetColumn[] = ["size", "width", "height", "units"];
/** With three digits after it, a comma may part thousands. */
const DECIMAL_COMMA = /(?<![\d,.])(\d+),(\d\d?|\d{4,})(?![\d,.])/g;
const NUMBER = /^[-+]?\d+(?:[.,]\d+)?$/;
const UNIT = /^[([]?(?:[cmk]?m|ft|metres|meters|feet|kg|s|deg|°|%|y\/n|-)?[)\]]?$/i;
const TOTAL = /^(?:(?:sub|grand )?total[se]?|totaux|summe|gesamt|skupaj)(?: (?:leads|qms|open|done))? ?:?$/i;
const SHOWN_LENGTH = 60;

function isRowOfTotals({ cells }: Row): boolean {
  const [label = "", ...sums] = cells.map((cell) => cell.trim()).filter(Boolean);
  return TOTAL.test(label) && sums.every((sum) => NUMBER.test(sum));
}

function withPoints(text: string): string {
  return text.replace(DECIMAL_COMMA, "$1.$2");
}

/** Reads the rows below one header. */
class RowReader {
  private readonly done: DoneColumn;
  private readonly width: number;
  private readonly dateOrder: SheetSettings["dates"];
  private readonly further: { index: number; heading: string; holdsNumbers: boolean }[];
  private hasAskedForOrder = false;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
    settings: SheetSettings,
  ) {
    const { header, columns, rows } = layout;
    this.done = new DoneColumn(layout, settings);
    this.width = usualWidth(header.cells.length, rows);
    const dated = [columns.date, this.done.index].flatMap((index) => rows.map((row) => cellOf(row, index)));
    this.dateOrder = settings.dates ?? orderOf(dated);

    const hasBothSides = "width" in columns && "height" in columns && !("size" in columns);
    const told = [...OWN_COLUMNS, ...(hasBothSides ? SIZE_COLUMNS : ["size" as const])];
    const taken = new Set([this.done.index, ...told.map((column) => columns[column])]);
    const filled = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, at) => (cell.trim() ? at : []))));
    const headings = header.cells.map((_, index) => cellOf(header, index).replace(/\s+/g, " "));
    this.further = [...filled]
      .filter((index) => !taken.has(index))
      .sort((a, b) => a - b)
      .map((index) => {
        const heading = headings[index] || "Column";
        const isOwn = headings.indexOf(heading) === index;
        const holdsNumbers = rows.every((row) => NUMBER.test(cellOf(row, index) || "0"));
        return { index, heading: isOwn ? heading : `${heading} ${index + 1}`, holdsNumbers };
      });
  }

  /** Not so the header again, a row of units or totals, a heading between the rows, or a row that is only numbered or marked in advance. */
  isLead(row: Row): boolean {
    const { header, columns } = this.layout;
    if (Object.values(columns).every((index) => cellOf(row, index) === cellOf(header, index))) return false;
    if (row.cells.every((cell) => UNIT.test(cell.trim())) || isRowOfTotals(row)) return false;
    if (row.damaged || this.cell(row, "description")) return true;
    const filled = row.cells.filter((cell) => cell.trim());
    if (filled.length === 1) return /^\S*\d\S*$/.test(this.cell(row, "station"));
    const hasWords = this.further.some(({ index }) => /\p{L}/u.test(cellOf(row, index)));
    return hasWords || this.cell(row, "station") !== "" || this.cell(row, "grade") !== "";
  }

  entry(row: Row): SheetEntry {
    const { line, numeric } = row;
    const faults: Fault[] = [];
    const attributes = this.attributes(row);
    const garbled = this.garbling(row);
    // What stands in the done column of a garbled row may belong in another.
    const done: DoneCell = garbled ? { state: "open", completion: "" } : this.doneCell(row);
    if (garbled)
      faults.push({ code: "garbled-qm", message: `${garbled}. Until then the lead counts as open` });
    if (done.state === "unclear") {
      const typed = (attributes[this.done.heading] = cellOf(row, this.done.index));
      const message = `this lead stays open: "${clip(typed, SHOWN_LENGTH)}" under "${this.done.heading}" says neither done nor open; write one of those, or add it to doneWords or openWords in ${CONFIG_FILE}`;
      faults.push({ code: "unclear-resolution", message });
    }
    const date = readDate(this.cell(row, "date"), this.dateOrder);
    if (this.cell(row, "date") !== "" && (!date || date.ambiguous)) {
      attributes[cellOf(this.layout.header, this.layout.columns.date)] = this.cell(row, "date");
      faults.push(...this.dateFaults(this.cell(row, "date"), date !== null));
    }
    const words = Object.fromEntries(WORDS.map((column) => [column, this.cell(row, column)]));
    return {
      ...(words as Record<(typeof WORDS)[number], string>),
      stationIsNumber: numeric?.includes(this.layout.columns.station ?? -1) ?? false,
      date: date?.iso ?? null,
      completed: done.state === "done",
      completion: done.completion,
      attributes,
      worksheet: this.grid.worksheet,
      line,
      excerpt: excerptAround(this.grid.lines, line),
      faults: garbled ? faults.slice(0, 1) : faults,
    };
  }

  private cell(row: Row, column: SheetColumn): string {
    return cellOf(row, this.layout.columns[column]);
  }

  /** Some clubs move a finished lead to a worksheet called `Done`. */
  private doneCell(row: Row): DoneCell {
    if (this.done.index !== undefined) return this.done.of(row);
    const { state, completion } = this.done.read(this.grid.worksheet);
    const isCalledDone = state === "done" && completion === "" && /\p{L}{4}/u.test(this.grid.worksheet);
    return { state: isCalledDone ? "done" : "open", completion: "" };
  }

  private size(row: Row): string {
    const { columns } = this.layout;
    if ("size" in columns || !("width" in columns && "height" in columns)) return this.cell(row, "size");
    const sides = [this.cell(row, "width"), this.cell(row, "height")];
    if (!sides.some(Boolean)) return "";
    const unitInHeading = /[([](\w+)[)\]]/.exec(cellOf(this.layout.header, columns.width))?.[1] ?? "";
    const lacksUnit = sides.every((side) => side === "" || NUMBER.test(side));
    const unit = lacksUnit ? this.cell(row, "units") || unitInHeading : "";
    return `${sides.map((side) => side || "?").join(" × ")} ${unit}`.trim();
  }

  private attributes(row: Row): Record<string, string> {
    const further = this.further.map(({ index, heading, holdsNumbers }): [string, string] => [
      heading,
      holdsNumbers ? withPoints(cellOf(row, index)) : cellOf(row, index),
    ]);
    const sizeHeading = cellOf(this.layout.header, this.layout.columns.size) || "Size";
    const all: [string, string][] = [[sizeHeading, withPoints(this.size(row))], ...further];
    return Object.fromEntries(all.filter(([, value]) => value !== ""));
  }

  /** Why a row's cells may not be in their columns. */
  private garbling({ cells, damaged }: Row): string | null {
    if (damaged)
      return 'a quote in this row is not closed, or not doubled; write "" for a quote inside a quoted cell';
    const spillsOver = cells.slice(this.width).join("").trim() !== "";
    if (!spillsOver) return null;
    return `this row has ${cells.length} cells, not ${this.width}; put quotes round any cell that holds the delimiter, or give the last column a heading`;
  }

  /** One setting mends every ambiguous date, so only the first is reported. */
  private dateFaults(typed: string, isAmbiguous: boolean): Fault[] {
    if (isAmbiguous && this.hasAskedForOrder) return [];
    this.hasAskedForOrder ||= isAmbiguous;
    const message = isAmbiguous
      ? `"${typed}" could have the day or the month first, so only the year of such dates is taken; write them like 2031-07-01, or give this sheet "dates": "day-first" or "month-first" in ${CONFIG_FILE}`
      : `"${clip(typed, SHOWN_LENGTH)}" is not a date; write one like 2031-07-01`;
    return [{ code: "bad-date", message }];
  }
}

export function entriesOf(grid: Grid, layout: Layout, settings: SheetSettings): SheetEntry[] {
  const reader = new RowReader(grid, layout, settings);
  return layout.rows.filter((row) => reader.isLead(row)).map((row) => reader.entry(row));
}
