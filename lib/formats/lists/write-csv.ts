import { oneLine } from "../../base/text/printable";
import { LIST_HEADINGS } from "../../model/qm/list-row";
import type { EditableFile } from "../files/editable-file";
import { type Change, type CorrectedFields, Skipped, type Writer } from "../interface/writing";
import { openAtLead } from "../writing/as-ingested";
import { correctedRecords } from "../writing/corrected-record";
import { asWritten } from "../writing/corrected-text";
import { pushedTo } from "../writing/pushed-to";
import { recordOf } from "../writing/record";
import { nameInList } from "../writing/station-name";
import { csvLayout } from "./csv-layout";
import type { CsvRecord } from "./csv-records";
import { RowEdit } from "./row-edit";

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

function setCorrected(
  row: RowEdit,
  columns: Layout["columns"],
  change: Change,
  corrected: CorrectedFields,
): void {
  const { grade, description, nearestStation } = asWritten(corrected);
  const station = nearestStation && nameInList(nearestStation, change.inFile.cave, change.stations);
  for (const [name, text] of [
    ["grade", grade],
    ["description", description],
    ["station", station],
  ] as const) {
    if (text === undefined) continue;
    const column = columns[name];
    if (column === undefined) throw new Skipped(`its list has no "${LIST_HEADINGS[name]}" column`);
    const leavesReceipt = columns.comment !== undefined;
    if (name === "description" && leavesReceipt) row.setText(column, text);
    else row.setExactly(column, text);
  }
}

function completionOf(change: Change): string {
  if (change.qm.status !== "completed") return "";
  const station = pushedTo(change);
  return oneLine(change.qm.completion).replace(/^Pushed/, () =>
    station ? `Pushed to ${station}` : "Pushed",
  );
}

/**
 * Sets the corrected cells, and fills the completion description or on reopening moves it to the comment. The number
 * is what a lead is known by, so it stays even where it ends in the old grade.
 */
export const writeListCsv: Writer = (change, open) => {
  const { inFile, qm, decision, correction } = change;
  const file = openAtLead(inFile, open);
  const { delimiter, columns, records } = layoutOf(file);
  const record = records.get(inFile.line);
  if (!record) throw new Skipped("its row has changed");
  if (inFile.problems.some(({ code }) => code === "garbled-qm"))
    throw new Skipped("its row is garbled: mend that first");

  const row = new RowEdit(file, record, delimiter);
  const comments = correction ? correctedRecords(correction, inFile) : [];
  if (correction) setCorrected(row, columns, change, correction.fields);
  if (decision) {
    if (columns.completion === undefined)
      throw new Skipped('its list has no "Completion description" column');
    row.set(columns.completion, completionOf(change));
    if (qm.status !== "completed") comments.push(recordOf(decision, inFile.completion));
  }
  if (columns.comment !== undefined && comments.length > 0) {
    const earlier = (record.cells[columns.comment] ?? "").trim();
    row.set(columns.comment, [...comments.toReversed(), earlier].filter(Boolean).join(". "));
  }
  row.save();
};
