import Papa from "papaparse";
import { oneLine } from "../../base/text/printable";
import type { EditableFile } from "../files/editable-file";
import { Skipped, type Writer } from "../interface/writing";
import { openAtLead } from "../writing/as-ingested";
import { pushedTo } from "../writing/pushed-to";
import { recordOf } from "../writing/record";
import { requireWholeWords } from "../writing/whole-words";
import { csvLayout } from "./csv-layout";
import type { CsvRecord } from "./csv-records";

type Layout = Omit<ReturnType<typeof csvLayout>, "records"> & { records: Map<number, CsvRecord> };

const layouts = new WeakMap<EditableFile, Layout>();

/** With its records by line. A list is parsed once, however many of its QMs were ticked. */
function layoutOf(file: EditableFile): Layout {
  let layout = layouts.get(file);
  if (!layout) {
    const { records, ...rest } = csvLayout(file.text);
    layouts.set(file, (layout = { ...rest, records: new Map(records.map((each) => [each.line, each])) }));
  }
  return layout;
}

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

/** Fills the completion description, or on reopening moves it to the comment. */
export const writeListCsv: Writer = (change, open) => {
  const { inFile, qm, decision } = change;
  const file = openAtLead(inFile, open);
  const { text } = file;
  const { delimiter, columns, records } = layoutOf(file);
  const record = records.get(inFile.line);
  if (!decision || !record) throw new Skipped("its row has changed");
  if (columns.completion === undefined) throw new Skipped('its list has no "Completion description" column');
  const typed = text.slice(record.start, record.end);
  const cells = typedCells(typed, delimiter);
  if (
    record.damaged ||
    cells.length !== record.cells.length ||
    inFile.problems.some(({ code }) => code === "garbled-qm")
  )
    throw new Skipped("its row is garbled: mend that first");

  const set = (column: number, value: string): void => {
    requireWholeWords(value, (words) => file.readBack(words, inFile.line), file.remedy);
    while (cells.length <= column) cells.push("");
    const quotes = cells[column]?.startsWith('"') ?? false;
    cells[column] = Papa.unparse([[value]], { delimiter, quotes });
  };
  if (qm.status === "completed") {
    const station = pushedTo(change);
    set(
      columns.completion,
      oneLine(qm.completion).replace(/^Pushed/, () => (station ? `Pushed to ${station}` : "Pushed")),
    );
  } else {
    set(columns.completion, "");
    if (columns.comment !== undefined) {
      const comment = [recordOf(decision, inFile.completion), oneLine(record.cells[columns.comment] ?? "")];
      set(columns.comment, comment.filter(Boolean).join(". "));
    }
  }
  file.replace(inFile.line, cells.join(delimiter), inFile.line + typed.split(/\r\n?|\n/).length - 1);
};
