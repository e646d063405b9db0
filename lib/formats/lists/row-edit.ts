import Papa from "papaparse";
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

  /** Nothing reaches the file before this. */
  save(): void {
    this.file.replace(this.line, this.cells.join(this.delimiter), this.lastLine);
  }
}
