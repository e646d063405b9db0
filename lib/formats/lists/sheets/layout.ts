import { splitLines } from "../../../base/text/lines";
import type { SheetColumn, SheetSettings } from "../../files/config";
import { type CsvRecord, csvRecords } from "../csv-records";
import { cellOf, type Grid, isFilled, type Row } from "./grid";
import { headingKey, type Language, languageOf, lettersOf, meaningsOf } from "./headings";

export type Columns = Partial<Record<SheetColumn, number>>;

/** Where everything is in a sheet. */
export interface Layout<R extends Row = Row> {
  header: R;
  /** The index of each column that could be told. */
  columns: Columns;
  language: Language;
  /** Those below the header. */
  rows: R[];
}

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel obeys this as the first line. */
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t]*[\r\n]/i;
const SAMPLE_LENGTH = 20_000;
/** The header is looked for among so many rows that hold something. */
const MOST_TITLE_ROWS = 30;

function columnsOf({ cells }: Row, { columns: stated = {} }: SheetSettings): Columns {
  const columns: Columns = {};
  for (const [column, heading] of Object.entries(stated) as [SheetColumn, string | null][]) {
    const index = cells.findIndex((cell) => heading && cell.trim() && lettersOf(cell) === lettersOf(heading));
    if (index >= 0) columns[column] = index;
  }
  const guesses = cells.flatMap((cell, index) => meaningsOf(cell).map((meaning) => ({ ...meaning, index })));
  for (const { column, index } of guesses.sort((a, b) => a.rank - b.rank)) {
    const isTaken = column in stated || column in columns || Object.values(columns).includes(index);
    if (!isTaken) columns[column] = index;
  }
  return columns;
}

const NAME_OF_LEAD = /^(?:qm|lead)$/;
const LEAD_NUMBER = /^[\p{L}#]{0,4}[ -]?\d[\w.-]*$/u;

/** A column headed only `QM` or `Lead` may hold numbers or descriptions. Its cells show which. */
function withNumberColumn(
  header: Row,
  rows: readonly Row[],
  columns: Columns,
  settings: SheetSettings,
): Columns {
  const number = header.cells.findIndex((cell) => NAME_OF_LEAD.test(headingKey(cell)));
  const stated = settings.columns ?? {};
  if (number < 0 || "number" in columns || "number" in stated) return columns;
  const filled = rows.map((row) => cellOf(row, number)).filter(Boolean);
  const holdsNumbers = filled.filter((cell) => LEAD_NUMBER.test(cell)).length > filled.length / 2;
  if (!holdsNumbers) return columns;
  return columnsOf(header, { columns: { ...stated, number: header.cells[number] } });
}

/** The header is the row that names most columns, or where none names any, the widest. Null for an empty sheet. */
export function layoutOf<R extends Row>({ rows }: Grid<R>, settings: SheetSettings): Layout<R> | null {
  const [best] = rows
    .slice(0, MOST_TITLE_ROWS)
    .map((header, index) => ({ header, index, columns: columnsOf(header, settings) }))
    .sort((a, b) => compareHeaders(a, b));
  if (!best) return null;
  const { header, index } = best;
  const below = rows.slice(index + 1);
  const columns = withNumberColumn(header, below, best.columns, settings);
  return { header, columns, language: languageOf(header.cells), rows: below };
}

type Header = Pick<Layout, "header" | "columns">;

/** One known word may stand in any row by chance. */
function countTold({ columns }: Header): number {
  const count = Object.keys(columns).length;
  return count > 1 ? count : 0;
}

/** The likelier first. */
function compareHeaders(a: Header, b: Header): number {
  const width = ({ header }: Header): number => header.cells.filter((cell) => cell.trim()).length;
  return countTold(b) - countTold(a) || (countTold(a) === 0 ? width(b) - width(a) : 0);
}

export interface TextGrid extends Grid<CsvRecord> {
  delimiter: string;
}

/** Some programs never quote a cell of a TSV, so that one may well start with `"Big" pitch`. */
function withPlainQuotes(record: CsvRecord): CsvRecord {
  const arePaired = record.cells.every((cell) => cell.split('"').length % 2 === 1);
  return record.damaged && arePaired ? { ...record, damaged: false } : record;
}

function gridWith(text: string, delimiter: string): TextGrid {
  const rows = csvRecords(text, delimiter).filter(isFilled).map(withPlainQuotes);
  return { worksheet: "", delimiter, rows, lines: splitLines(text) };
}

/** The cells of a CSV or TSV text, parted by the delimiter that gives the best header. */
export function textGrid(text: string, settings: SheetSettings): TextGrid {
  const declared = DELIMITER_LINE.exec(text)?.[1];
  const [best] = [...(declared ? [declared] : []), ...DELIMITERS]
    .flatMap((delimiter) => {
      const layout = layoutOf(gridWith(text.slice(0, SAMPLE_LENGTH), delimiter), settings);
      return layout ? [{ ...layout, delimiter }] : [];
    })
    .sort(compareHeaders);
  return gridWith(text, best?.delimiter ?? ",");
}
