import { csvTable } from "../../base/csv/table";
import { COLUMNS, HEADINGS } from "./columns";
import type { QmRow } from "./rows";

/** `qms.csv`, in the order given and with no byte order mark. */
export function qmsCsv(rows: readonly QmRow[]): string {
  return csvTable([HEADINGS, ...rows].map((row) => COLUMNS.map((column) => row[column])));
}
