import writeXlsxFile from "write-excel-file/node";
import { readRepository } from "../../../../lib/analysis/repository/read";
import { survey } from "../../../support/expedition";
import { makeRepository } from "../../../support/repository";

/** A cave with the surveys `rift` and `1`, whose stations run from 1 to 9 and from 1 to 10. */
export const POT = {
  "pot/pot.svx": [
    "*begin pot",
    "*entrance rift.1",
    "*equate rift.9 1.1",
    survey("rift", ["9 a2 4.0 010 0"]),
    survey("1", ["9 10 4.0 010 0", "10 20 4.0 010 0", "20 30 4.0 010 0"]).replace(/^3 4|^2 3/gm, (leg) =>
      leg.replace("3", "x3"),
    ),
    "*end pot",
  ].join("\n"),
};

export function read(files) {
  return readRepository(makeRepository(files));
}

/** An `.xlsx` with these rows in each worksheet. */
export function workbook(worksheets) {
  const cell = (value) => (value instanceof Date ? { value, format: "dd/mm/yyyy" } : value);
  return writeXlsxFile(
    Object.entries(worksheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(cell)) })),
  ).toBuffer();
}
