import { oneLine } from "../../base/text/printable";
import type { QmEvent } from "../../model/qm/events";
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
