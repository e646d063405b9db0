import { fold } from "../../base/text/fold";
import { dayOf, type QmEvent } from "../qm/events";
/** Enough to tell two notes apart, and less than any writer cuts a note to. */
const LENGTH = 100;
const MARK_LENGTH = 8;

export interface RecordText {
  verb: "Ticked" | "Reopened";
  day: string;
  /** Who, then the outcome, then the note. */
  words: string;
}

/**
 * The record that write-back leaves beside a lead is the receipt of an event. This is the form in which the two are
 * compared: without the punctuation and accents that differ from one format and encoding to the next.
 */
export function receipt({ verb, day, words }: RecordText): string {
  const [said = ""] = words.split("(was: ", 1);
  const letters = fold(said).replace(/[^\p{L}\p{N}]/gu, "");
  return `${verb} ${day} ${[...letters].slice(0, LENGTH).join("")}`;
}

export function receiptOf(event: QmEvent): string {
  const { type, by, outcome, note } = event;
  const verb = type === "tick" ? "Ticked" : "Reopened";
  return receipt({ verb, day: dayOf(event), words: [by, outcome, note].join(" ") });
}

/**
 * What tells one correction from another in a file: the first letters and digits of its event's id, which is random.
 * Its words would not do, since a format may alter or cut them, and one person may go back and forth in a day.
 */
export function correctionMarkOf({ id }: Pick<QmEvent, "id">): string {
  return id
    .replace(/[^a-z\d]/gi, "")
    .slice(0, MARK_LENGTH)
    .toLowerCase();
}

export function correctionReceipt(day: string, mark: string): string {
  return `Corrected ${day} ${mark}`;
}

export function correctionReceiptOf(event: QmEvent): string {
  return correctionReceipt(dayOf(event), correctionMarkOf(event));
}
