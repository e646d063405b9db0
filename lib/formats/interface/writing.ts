import type { SurveyPlace } from "../../store/queries/surveys";
import type { QmEvent } from "../../model/qm/events";
import type { Qm, SourceQm } from "../../model/qm/qm";
import { printable } from "../../base/text/printable";
import type { EditableFile } from "../files/editable-file";

/** What the files must be told about one QM. */
export interface Change {
  /** As the files have it. */
  lead: SourceQm;
  /** As it stands in the app. */
  qm: Qm;
  /** The tick or reopening to write, if there is one. */
  decision: QmEvent | undefined;
  /** For a lead that is not in the files yet, the event that added it. */
  added: QmEvent | undefined;
  /** For a pushed lead, the station as its line would name it. */
  pushedTo: string | null;
  /** The QM's survey, if it is still in the files. */
  survey: SurveyPlace | undefined;
}

/** Makes a change, or throws `Skipped` before it has edited anything. */
export type Writer = (change: Change, open: (file: string) => EditableFile) => void;

/** Why one change cannot be written. */
export class Skipped extends Error {
  override name = "Skipped";
}

/** Whether a line is as an ingest stored it. That may have been cut short, and then ends in an ellipsis. */
export function isStillLine(stored: string, now: string): boolean {
  return stored.endsWith("…") ? now.startsWith(stored.slice(0, -1)) : now === stored;
}

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, " ").trim();
}

const VERBS: Partial<Record<QmEvent["type"], string>> = { tick: "Ticked", reopen: "Reopened", add: "Added" };

/**
 * The record that a change leaves in a comment. It is one line and starts with our own capitalised word,
 * so nothing that was typed can make it a QM, a command or the rest of a description.
 */
export function recordOf({ type, date, at, by, outcome, note }: QmEvent, replaced = ""): string {
  // Some scripts look for `;QM1` anywhere in a line.
  const defused = (text: string): string => text.replace(/;(?=[ [;]{0,4}QM)/gi, "");
  const facts = [outcome?.replace("-", " "), note, replaced && `(was: ${replaced})`].filter(Boolean);
  return defused(
    oneLine(
      `${VERBS[type]} ${date ?? at.slice(0, 10)} by ${by}${facts.length > 0 ? ": " : ""}${facts.join("; ")}`,
    ),
  );
}

/** Whether the text of a comment is such a record. */
export function isRecord(comment: string): boolean {
  return /^\s?(Ticked|Reopened|Added) \d{4}-\d\d-\d\d by /.test(comment);
}
