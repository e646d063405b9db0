import { dayOf } from "../../../model/qm/events";
import { CONFIG_FILE, type SheetColumn, type SheetSettings } from "../../files/config";
import type { EditableFile } from "../../files/editable-file";
import { type Change, type CorrectedFields, Skipped, type Writer } from "../../interface/writing";
import { openAtLead } from "../../writing/as-ingested";
import { asWritten } from "../../writing/corrected-text";
import { nameInList } from "../../writing/station-name";
import type { CsvRecord } from "../csv-records";
import { RowEdit } from "../row-edit";
import { rowRefusal } from "./corrections";
import { DoneColumn } from "./done-column";
import { cellOf } from "./grid";
import { headingFor } from "./headings";
import { type Layout, layoutOf, textGrid } from "./layout";
import { settingsFor } from "./sources";

type Cell = [column: SheetColumn, text: string];

/** A CSV or TSV sheet during one write-back. It is parsed once, however many of its leads change. */
class EditableSheet {
  private readonly layout: Layout<CsvRecord>;
  private readonly delimiter: string;
  private readonly done: DoneColumn;
  /** The columns that the sheet has gained, from left to right. */
  private added: SheetColumn[] = [];

  constructor(
    private readonly file: EditableFile,
    private readonly settings: SheetSettings,
  ) {
    const grid = textGrid(file.text, settings);
    const layout = layoutOf(grid, settings);
    if (!layout) throw new Skipped("its sheet has changed since the last ingest");
    this.layout = layout;
    this.delimiter = grid.delimiter;
    this.done = new DoneColumn(layout, settings);
  }

  /** Makes the whole of a change to a lead's row, or none of it. */
  write(change: Change): void {
    const { inFile, qm, decision, correction } = change;
    const record = this.layout.rows.find((row) => row.line === inFile.line);
    if (!record) throw new Skipped("its row has changed");
    const row = new RowEdit(this.file, record, this.delimiter);
    const cells = correction ? this.correctedCells(record, change, correction.fields) : [];
    if (decision)
      cells.push([
        "done",
        this.doneWord(qm.status === "completed" ? "done" : "open", dayOf(decision), row.line),
      ]);

    const lacking = cells.map(([column]) => column).filter((column) => this.indexOf(column) === undefined);
    const added = [...new Set([...this.added, ...lacking])];
    const width = lacking.length > 0 ? this.width() : 0;
    for (const [column, text] of cells) {
      const index = this.indexOf(column) ?? width + added.indexOf(column);
      if (column === "done") row.set(index, text);
      else row.setExactly(index, text);
    }
    if (added.length > this.added.length) this.addColumns(added, width);
    row.save();
  }

  private indexOf(column: SheetColumn): number | undefined {
    return column === "done" ? this.done.index : this.layout.columns[column];
  }

  private doneWord(state: "done" | "open", day: string, line: number): string {
    const word = this.done.wordFor(state, day);
    const isReadBack = this.done.read(this.file.readBack(word, line)).state === state;
    if (!isReadBack) throw new Skipped(`its file's encoding cannot hold "${word}": ${this.file.remedy}`);
    return word;
  }

  private correctedCells(record: CsvRecord, change: Change, corrected: CorrectedFields): Cell[] {
    const fields = asWritten(corrected);
    const refusal = rowRefusal(change.inFile, fields);
    if (refusal) throw new Skipped(refusal.message);
    const { grade, description, nearestStation } = fields;
    const cells = nearestStation === undefined ? [] : this.stationCells(record, change, nearestStation);
    if (grade !== undefined) cells.push(["grade", grade]);
    if (description !== undefined) cells.push(["description", description]);
    const isRuledOut = ([column]: Cell): boolean =>
      this.indexOf(column) === undefined && column in (this.settings.columns ?? {});
    const [lacking] = cells.find(isRuledOut) ?? [];
    if (lacking)
      throw new Skipped(`its sheet has no ${lacking} column: give it one under "columns" in ${CONFIG_FILE}`);
    return cells;
  }

  /** A row that gives its survey in a cell of its own keeps to that. */
  private stationCells(record: CsvRecord, { inFile, stations }: Change, station: string): Cell[] {
    const name = nameInList(station, inFile.cave, stations);
    const survey = stations.findDotted(station, { name: "", cave: inFile.cave })[0]?.survey;
    const hasSurveyCell = cellOf(record, this.layout.columns.survey) !== "";
    if (!hasSurveyCell || !survey?.name || survey.cave !== inFile.cave) return [["station", name]];
    const own = station.slice(survey.name.length + 1);
    return [
      ["station", own],
      ["survey", name.slice(0, -own.length - 1)],
    ];
  }

  /** Of all that the sheet held. */
  private width(): number {
    const { header, rows } = this.layout;
    return [header, ...rows].reduce(
      (width, { cells }) => Math.max(width, cells.findLastIndex((cell) => cell.trim()) + 1),
      0,
    );
  }

  /** A change must go somewhere, so a sheet with no column for it gets one, to the right of all that it holds. */
  private addColumns(columns: SheetColumn[], width: number): void {
    const header = new RowEdit(this.file, this.layout.header, this.delimiter);
    for (const [at, column] of columns.entries())
      header.set(width + at, headingFor(column, this.layout.language));
    header.save();
    this.added = columns;
  }
}

const sheets = new WeakMap<EditableFile, EditableSheet>();

/** Sets the corrected cells of a lead's row, and its done cell in the sheet's own words. */
export const writeSheet: Writer = (change, open, config) => {
  const { inFile } = change;
  const file = openAtLead(inFile, open);
  if (inFile.problems.some(({ code }) => code === "garbled-qm"))
    throw new Skipped("its row is garbled: mend that first");
  const sheet = sheets.get(file) ?? new EditableSheet(file, settingsFor(inFile.file, config));
  sheets.set(file, sheet);
  sheet.write(change);
};
