import Papa from "papaparse";
import { guard } from "../../base/csv/formula-guard";
import type { EditableFile } from "../files/editable-file";
import { Skipped } from "../interface/writing";
import { requireWholeWords } from "../writing/whole-words";
import type { CsvRecord } from "./csv-records";

/** A record's cells as typed, quotes and all, so that joining them gives the record back. */
function typedCells(record: string, delimiter: string): string[] {
  const cells: string[] = [];
  let insideQuotes = false;
  for (const piece of record.split(delimiter)) {
    cells.push(insideQuotes ? `${cells.pop()}${delimiter}${piece}` : piece);
    if ((insideQuotes || piece.startsWith('"')) && piece.split('"').length % 2 === 0)
      insideQuotes = !insideQuotes;
  }
  return cells;
}

/** Changes to the cells of one CSV record, which leave every other byte as it is. */
export class RowEdit {
  readonly line: number;
  private readonly lastLine: number;
  private readonly cells: string[];

  constructor(
    private readonly file: EditableFile,
    record: CsvRecord,
    private readonly delimiter: string,
  ) {
    const typed = file.text.slice(record.start, record.end);
    this.line = record.line;
    this.lastLine = record.line + typed.split(/\r\n?|\n/).length - 1;
    this.cells = typedCells(typed, delimiter);
    if (record.damaged || this.cells.length !== record.cells.length)
      throw new Skipped("its row is garbled: mend that first");
  }

  set(column: number, value: string): void {
    const { file, cells, delimiter } = this;
    requireWholeWords(value, (words) => file.readBack(words, this.line), file.remedy);
    while (cells.length <= column) cells.push("");
    const quotes = cells[column]?.startsWith('"') ?? false;
    cells[column] = Papa.unparse([[value]], { delimiter, quotes });
  }

  /** Sets a cell to what someone typed, which a spreadsheet must not take for a formula. */
  setText(column: number, text: string): void {
    this.set(column, guard(text));
  }

  /** Where no receipt is left, only the very same words show that a correction was written. */
  setExactly(column: number, text: string): void {
    const { file, line } = this;
    this.setText(column, text);
    const lost = [...text].find((character) => file.readBack(character, line) !== character);
    if (lost)
      throw new Skipped(`its file's encoding cannot hold "${lost}": ${file.remedy}, then write back again`);
  }

  /** Nothing reaches the file before this. */
  save(): void {
    this.file.replace(this.line, this.cells.join(this.delimiter), this.lastLine);
  }
}
