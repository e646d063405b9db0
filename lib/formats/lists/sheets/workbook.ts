import { strFromU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { LIMITS } from "../../../base/limits";
import { type Grid, isFilled } from "./grid";

/** A workbook that is sound, but too large. */
export class OversizeWorkbook extends Error {
  override name = "OversizeWorkbook";
}

const XML_PART = /\.(?:xml|rels)$/i;
const ROW_OR_CELL = /<(?:\w{1,20}:)?(?:row|c)\s[^<>]{0,2000}>/g;
const ADDRESS = /\sr\s*=\s*["']([A-Za-z]*)(\d+)/;
const LAST_ROW = 1_048_576;
/** Excel shows no more, so that 0.1 + 0.2 is 0.3. */
const SIGNIFICANT_DIGITS = 15;

/** No part unpacks to more than the size that it declares. Pictures and the like stay packed. */
function xmlParts(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!XML_PART.test(name)) return false;
      total += Math.max(size, originalSize);
      if (total <= LIMITS.workbookBytes) return true;
      throw new OversizeWorkbook(`it unpacks to more than ${LIMITS.workbookBytes / 2 ** 20} MB`);
    },
  });
}

/** The library fills in every cell up to the furthest that holds something, however few those are. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag] of xml.matchAll(ROW_OR_CELL)) {
    const [, letters = "", row = "0"] = ADDRESS.exec(tag) ?? [];
    if (Number(row) > LAST_ROW) return Infinity;
    if (letters === "" || tag.endsWith("/>")) continue;
    const column = [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

function textOf(value: unknown): string {
  if (typeof value === "string") return value.replaceAll("\0", "");
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  const isDate = value instanceof Date && !Number.isNaN(value.getTime());
  return isDate ? value.toISOString().slice(0, "2031-07-01".length) : "";
}

/** The worksheets of an `.xlsx`, with each cell as the text that a CSV would hold. */
export async function workbookGrids(bytes: Uint8Array): Promise<Grid[]> {
  const parts = xmlParts(bytes);
  const cells = Object.values(parts).reduce((sum, part) => sum + cellsSpanned(strFromU8(part)), 0);
  if (cells > LIMITS.workbookCells)
    throw new OversizeWorkbook(`its worksheets span more than ${LIMITS.workbookCells} cells`);
  // Packed again without compression, so that the library reads only what has been measured.
  const worksheets = await readXlsxFile(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
  return worksheets.map(({ sheet, data }) => {
    const rows = data.map((values, index) => ({
      cells: values.map(textOf),
      line: index + 1,
      numeric: values.flatMap((value, column) => (typeof value === "number" ? [column] : [])),
    }));
    const lines = rows.map((row) => (isFilled(row) ? row.cells.join(" | ").replace(/\s+/g, " ") : ""));
    return { worksheet: sheet, rows: rows.filter(isFilled), lines };
  });
}
