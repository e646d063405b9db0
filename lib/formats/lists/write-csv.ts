import { oneLine } from "../../base/text/printable";
import type { EditableFile } from "../files/editable-file";
import { Skipped, type Writer } from "../interface/writing";
import { openAtLead } from "../writing/as-ingested";
import { pushedTo } from "../writing/pushed-to";
import { recordOf } from "../writing/record";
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

/** Fills the completion description, or on reopening moves it to the comment. */
export const writeListCsv: Writer = (change, open) => {
  const { inFile, qm, decision } = change;
  const file = openAtLead(inFile, open);
  const { delimiter, columns, records } = layoutOf(file);
  const record = records.get(inFile.line);
  if (!decision || !record) throw new Skipped("its row has changed");
  if (columns.completion === undefined) throw new Skipped('its list has no "Completion description" column');
  if (inFile.problems.some(({ code }) => code === "garbled-qm"))
    throw new Skipped("its row is garbled: mend that first");

  const row = new RowEdit(file, record, delimiter);
  if (qm.status === "completed") {
    const station = pushedTo(change);
    row.set(
      columns.completion,
      oneLine(qm.completion).replace(/^Pushed/, () => (station ? `Pushed to ${station}` : "Pushed")),
    );
  } else {
    row.set(columns.completion, "");
    if (columns.comment !== undefined) {
      const comment = [recordOf(decision, inFile.completion), oneLine(record.cells[columns.comment] ?? "")];
      row.set(columns.comment, comment.filter(Boolean).join(". "));
    }
  }
  row.save();
};
