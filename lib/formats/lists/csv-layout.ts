import { fold } from "../../base/text/fold";
import { parseListNumber } from "../../model/qm/list-number";
import { LIST_COLUMNS, type ListColumn } from "../../model/qm/list-row";
import { type CsvRecord, csvRecords } from "./csv-records";

/** Where everything is in the text of a `qm.csv`. */
export interface CsvLayout {
  delimiter: string;
  /** Null where the file has none, and the usual order is taken. */
  header: CsvRecord | null;
  /** The index of each column that the file has. */
  columns: Partial<Record<ListColumn, number>>;
  /** Those that are not empty, apart from the header and any title above it. */
  records: CsvRecord[];
}

/** Headings in lower case, with only their letters and `#`. The likeliest comes first. */
const SPELLINGS: Record<ListColumn, string[]> = {
  number: ["number", "qmnumber", "qmno", "qm", "no", "num", "nr", "qm#", "#", "qmid", "id", "qmname", "name"],
  grade: ["grade", "qmgrade", "quality"],
  area: ["area", "cavearea", "region", "section"],
  description: ["description", "qmdescription", "locationdescription", "desc", "details", "lead"],
  page: ["pagereference", "pageref", "page", "link"],
  station: [
    "neareststation",
    "nearestsurveystation",
    "neareststn",
    "surveystation",
    "station",
    "stn",
    "nearest",
  ],
  completion: [
    "completiondescription",
    "completiondesc",
    "completion",
    "completiondetails",
    "completed",
    "resolution",
  ],
  comment: ["comment", "comments", "notes", "note", "remarks"],
};

const DELIMITERS = [",", ";", "\t"];
const SAMPLE_LENGTH = 20_000;
/** A row with fewer known headings than this is no header. */
const FEWEST_HEADINGS = 2;

/** The columns that a record names, if it is a header. */
export function headerColumns({ cells }: CsvRecord): CsvLayout["columns"] | null {
  const headings = cells.map((cell) => fold(cell.slice(0, 60)).replace(/[^a-z#\d]/g, ""));
  const columns: CsvLayout["columns"] = {};
  for (const column of LIST_COLUMNS) {
    const spelling = SPELLINGS[column].find((each) => headings.includes(each));
    if (spelling) columns[column] = headings.indexOf(spelling);
  }
  return Object.keys(columns).length >= FEWEST_HEADINGS && !isNumbered(cells) ? columns : null;
}

function isNumbered(cells: string[]): boolean {
  return cells.some((cell) => parseListNumber(cell));
}

function layoutWith(text: string, delimiter: string): CsvLayout {
  const filled = csvRecords(text, delimiter).filter(({ cells }) => cells.some((cell) => cell.trim()));
  for (const [index, header] of filled.entries()) {
    if (isNumbered(header.cells)) break;
    const columns = headerColumns(header);
    if (!columns) continue;
    const records = filled.slice(index + 1);
    // Whatever its heading, the column that holds the numbers shows itself.
    const numbers = records[0]?.cells.findIndex((cell) => parseListNumber(cell)) ?? -1;
    if (numbers >= 0 && !Object.values(columns).includes(numbers)) columns.number ??= numbers;
    return { delimiter, header, columns, records };
  }
  const first = filled.findIndex(({ cells }) => isNumbered(cells));
  const columns = Object.fromEntries(LIST_COLUMNS.map((column, index) => [column, index]));
  return { delimiter, header: null, columns, records: filled.slice(Math.max(first, 0)) };
}

function fit({ header, columns, records }: CsvLayout): number {
  if (header) return SAMPLE_LENGTH * Object.keys(columns).length;
  return records.filter(({ cells }) => cells.length > 1 && isNumbered(cells)).length;
}

/** Finds the delimiter, the header and the records in the decoded text of a `qm.csv`. */
export function csvLayout(text: string): CsvLayout {
  const fits = DELIMITERS.map((delimiter) => fit(layoutWith(text.slice(0, SAMPLE_LENGTH), delimiter)));
  return layoutWith(text, DELIMITERS[fits.indexOf(Math.max(...fits))] ?? ",");
}
