import { sourceLineOf, type SourceQm } from "../../model/qm/qm";
import { EditableFile } from "../files/editable-file";
import { Skipped } from "../interface/writing";
/** Whether a line is as an ingest stored it. That may have been cut short, and then ends in an ellipsis. */
export function isStillLine(stored: string, now: string): boolean {
  return stored.endsWith("…") ? now.startsWith(stored.slice(0, -1)) : now === stored;
}

/** The file of a lead, provided that the lead's line is still the one that was ingested. */
export function openAtLead(lead: SourceQm, open: (file: string) => EditableFile): EditableFile {
  const file = open(lead.file);
  if (isStillLine(sourceLineOf(lead) ?? "", file.lines[lead.line - 1] ?? "")) return file;
  throw new Skipped("its line has changed since the last ingest");
}
