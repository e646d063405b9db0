import { extname } from "node:path";
import { strToU8, zipSync } from "fflate";
import { csvTable } from "../../../base/csv/table";
import { UserError } from "../../../base/problems/user-error";
import { clip } from "../../../base/text/lines";
import { printable } from "../../../base/text/printable";

export type Table = (string | number)[][];

// Excel's limits.
const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const OOXML = "http://schemas.openxmlformats.org";
const ODF = "urn:oasis:names:tc:opendocument:xmlns";
const ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet";

function escaped(text: string): string {
  return printable(clip(text, LONGEST_CELL))
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function part(xml: string): Uint8Array {
  return strToU8(XML + xml);
}

function relationship(type: string, target: string): Uint8Array {
  return part(
    `<Relationships xmlns="${OOXML}/package/2006/relationships"><Relationship Id="rId1" Type="${OOXML}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`,
  );
}

function xlsxCell(value: string | number, reference: string): string {
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  // Excel reads `_x0041_` as an escape for "A".
  const text = escaped(value).replace(/_(?=x[\da-fA-F]{4}_)/g, "_x005F_");
  return `<c r="${reference}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function xlsx(table: Table): Uint8Array {
  const rows = table.map((row, at) => {
    const cells = row.map((value, column) => xlsxCell(value, String.fromCharCode(65 + column) + (at + 1)));
    return `<row r="${at + 1}">${cells.join("")}</row>`;
  });
  const type = "application/vnd.openxmlformats";
  return zipSync({
    "[Content_Types].xml": part(
      `<Types xmlns="${OOXML}/package/2006/content-types">` +
        `<Default Extension="rels" ContentType="${type}-package.relationships+xml"/>` +
        `<Default Extension="xml" ContentType="application/xml"/>` +
        `<Override PartName="/xl/workbook.xml" ContentType="${type}-officedocument.spreadsheetml.sheet.main+xml"/>` +
        `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${type}-officedocument.spreadsheetml.worksheet+xml"/></Types>`,
    ),
    "_rels/.rels": relationship("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": part(
      `<workbook xmlns="${OOXML}/spreadsheetml/2006/main" xmlns:r="${OOXML}/officeDocument/2006/relationships"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": relationship("worksheet", "worksheets/sheet1.xml"),
    "xl/worksheets/sheet1.xml": part(
      `<worksheet xmlns="${OOXML}/spreadsheetml/2006/main"><sheetData>${rows.join("")}</sheetData></worksheet>`,
    ),
  });
}

function odsCell(value: string | number): string {
  const type = typeof value === "number" ? `"float" office:value="${value}"` : '"string"';
  // OpenDocument collapses a run of spaces, as HTML does.
  const text = escaped(String(value)).replace(/ {2,}/g, (run) => ` <text:s text:c="${run.length - 1}"/>`);
  return `<table:table-cell office:value-type=${type}><text:p>${text}</text:p></table:table-cell>`;
}

function ods(table: Table): Uint8Array {
  const rows = table.map((row) => `<table:table-row>${row.map(odsCell).join("")}</table:table-row>`);
  return zipSync({
    // The format is recognised by this entry coming first, uncompressed.
    mimetype: [strToU8(ODS_TYPE), { level: 0 }],
    "META-INF/manifest.xml": part(
      `<manifest:manifest xmlns:manifest="${ODF}:manifest:1.0" manifest:version="1.2">` +
        `<manifest:file-entry manifest:full-path="/" manifest:version="1.2" manifest:media-type="${ODS_TYPE}"/>` +
        `<manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>`,
    ),
    "content.xml": part(
      `<office:document-content xmlns:office="${ODF}:office:1.0" xmlns:table="${ODF}:table:1.0" xmlns:text="${ODF}:text:1.0" office:version="1.2">` +
        `<office:body><office:spreadsheet><table:table table:name="Sheet1">` +
        `<table:table-column table:number-columns-repeated="${table[0]?.length ?? 1}"/>${rows.join("")}` +
        `</table:table></office:spreadsheet></office:body></office:document-content>`,
    ),
  });
}

/** The bytes of a spreadsheet of up to 26 columns, in the format that the file's extension names. */
export function spreadsheet(file: string, table: Table): Uint8Array {
  const extension = extname(file).toLowerCase();
  if (extension === ".csv") return strToU8(csvTable(table.map((row) => row.map(String))));
  if (extension !== ".xlsx" && extension !== ".ods")
    throw new UserError(`cannot write ${file}: its name must end in .xlsx, .ods or .csv`);
  if (table.length > MOST_ROWS)
    throw new UserError(`cannot write ${file}: too many rows for a sheet; use .csv`);
  return extension === ".xlsx" ? xlsx(table) : ods(table);
}
