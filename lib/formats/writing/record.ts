import { oneLine } from "../../base/text/printable";
import { receipt } from "../../model/history/receipt";
import { dayOf, type QmEvent } from "../../model/qm/events";
const VERBS: Partial<Record<QmEvent["type"], string>> = { tick: "Ticked", reopen: "Reopened", add: "Added" };

/** Some scripts look for `;QM1` anywhere in a line. */
export function withoutQmMarks(text: string): string {
  return text.replace(/;(?=[ [;]{0,4}QM)/gi, "");
}

export function cutTo(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}...` : text;
}

/**
 * The record that a change leaves in a comment. It is one line and starts with our own capitalised word,
 * so nothing that was typed can make it a QM, a command or the rest of a description.
 */
export function recordOf(event: QmEvent, replaced = ""): string {
  const { type, by, outcome, note } = event;
  const facts = [outcome?.replace("-", " "), note, replaced && `(was: ${replaced})`].filter(Boolean);
  return withoutQmMarks(
    oneLine(`${VERBS[type]} ${dayOf(event)} by ${by}${facts.length > 0 ? ": " : ""}${facts.join("; ")}`),
  );
}

/** Whether the text of a comment is such a record. */
export function isRecord(comment: string): boolean {
  return /^\s?(Ticked|Reopened|Added|Corrected) \d{4}-\d\d-\d\d by /.test(comment);
}

/** The receipt that a record is, if it is of a tick or a reopening. */
export function receiptIn(record: string): string | null {
  const [, verb, day = "", words = ""] =
    /^\s?(Ticked|Reopened) (\d{4}-\d\d-\d\d) by (.*)/s.exec(record) ?? [];
  return verb === "Ticked" || verb === "Reopened" ? receipt({ verb, day, words }) : null;
}
