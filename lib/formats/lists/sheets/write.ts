import { dayOf } from "../../../model/qm/events";
import type { SheetSettings } from "../../files/config";
import type { EditableFile } from "../../files/editable-file";
import { Skipped, type Writer } from "../../interface/writing";
import { openAtLead } from "../../writing/as-ingested";
import type { CsvRecord } from "../csv-records";
import { RowEdit } from "../row-edit";
import { DoneColumn } from "./done-column";
import { doneHeading } from "./headings";
import { type Layout, layoutOf, textGrid } from "./layout";
import { settingsFor } from "./sources";

/** A CSV or TSV sheet during one write-back. It is parsed once, however many of its leads change. */
class EditableSheet {
  private readonly layout: Layout<CsvRecord>;
  private readonly delimiter: string;
  private readonly done: DoneColumn;
  private addedColumn: number | undefined;

  constructor(
    private readonly file: EditableFile,
    settings: SheetSettings,
  ) {
    const grid = textGrid(file.text, settings);
    const layout = layoutOf(grid, settings);
    if (!layout) throw new Skipped("its sheet has changed since the last ingest");
    this.layout = layout;
    this.delimiter = grid.delimiter;
    this.done = new DoneColumn(layout, settings);
  }

  /** Cells are set by their index in `layout.columns`, and reach the file only when the row is saved. */
  rowAt(line: number): RowEdit {
    const record = this.layout.rows.find((row) => row.line === line);
    if (!record) throw new Skipped("its row has changed");
    return new RowEdit(this.file, record, this.delimiter);
  }

  setDone(row: RowEdit, state: "done" | "open", day: string): void {
    const word = this.done.wordFor(state, day);
    const isReadBack = this.done.read(this.file.readBack(word, row.line)).state === state;
    if (!isReadBack) throw new Skipped(`its file's encoding cannot hold "${word}": ${this.file.remedy}`);
    row.set(this.done.index ?? (this.addedColumn ??= this.addDoneColumn()), word);
  }

  /** A tick must go somewhere, so a sheet with no column for it gets one, to the right of all that it holds. */
  private addDoneColumn(): number {
    const { header, rows, language } = this.layout;
    const index = [header, ...rows].reduce(
      (width, { cells }) => Math.max(width, cells.findLastIndex((cell) => cell.trim()) + 1),
      0,
    );
    const edit = new RowEdit(this.file, header, this.delimiter);
    edit.set(index, doneHeading(language));
    edit.save();
    return index;
  }
}

const sheets = new WeakMap<EditableFile, EditableSheet>();

/** Sets the done cell of a lead's row, in the sheet's own words. */
export const writeSheet: Writer = ({ inFile, qm, decision }, open, config) => {
  const file = openAtLead(inFile, open);
  if (inFile.problems.some(({ code }) => code === "garbled-qm"))
    throw new Skipped("its row is garbled: mend that first");
  const sheet = sheets.get(file) ?? new EditableSheet(file, settingsFor(inFile.file, config));
  sheets.set(file, sheet);
  const row = sheet.rowAt(inFile.line);
  if (decision) sheet.setDone(row, qm.status === "completed" ? "done" : "open", dayOf(decision));
  row.save();
};
