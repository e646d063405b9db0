import { oneLine } from "../../base/text/printable";
import { correctionMarkOf, correctionReceipt } from "../../model/history/receipt";
import { CORRECTABLE } from "../../model/qm/correctable";
import { dayOf } from "../../model/qm/events";
import type { SourceQm } from "../../model/qm/qm";
import type { CorrectedFields, Correction } from "../interface/writing";
import { cutTo, withoutQmMarks } from "./record";

// Corrected 2031-08-02 by Wren: edit 3f9a1c2b; grade was B; description was "window on the left"
const RECORD = /Corrected (\d{4}-\d\d-\d\d) by [^:]{0,400}: edit ([a-z\d]+)/g;
const START_OF_RECORD = /(?:Ticked|Reopened|Corrected)(?= \d{4}-)/g;

function formerly(field: keyof CorrectedFields, inFile: SourceQm, longest: number): string {
  if (field === "grade") return `grade was ${inFile.typed.grade || inFile.grade || "empty"}`;
  if (field === "nearestStation") return `station was ${inFile.typed.nearestStation || "empty"}`;
  return `description was ${inFile.description ? `"${cutTo(inFile.description, longest)}"` : "empty"}`;
}

/**
 * One record for each edit, oldest first. What the line said is kept by the first edit that changed it. Records may
 * share a line or a cell, so nothing within one may read as the start of another.
 */
export function correctedRecords({ fields, events }: Correction, inFile: SourceQm, longest = 2000): string[] {
  const changed = CORRECTABLE.filter((field) => fields[field] !== undefined);
  return events.map((event) => {
    const own = changed.filter(
      (field) => event === (events.find((each) => each[field] !== null) ?? events[0]),
    );
    const facts = [
      `edit ${correctionMarkOf(event)}`,
      ...own.map((field) => formerly(field, inFile, longest)),
      cutTo(event.note ?? "", longest),
    ];
    const words = oneLine(`${event.by.replaceAll(":", "")}: ${facts.filter(Boolean).join("; ")}`);
    const defused = withoutQmMarks(words).replace(START_OF_RECORD, (verb) => verb.toLowerCase());
    return `Corrected ${dayOf(event)} by ${defused}`;
  });
}

/** The receipts of the corrections that a text records, in the order written. */
export function correctionsIn(text: string): string[] {
  return Array.from(text.matchAll(RECORD), ([, day = "", mark = ""]) => correctionReceipt(day, mark));
}

/** Whether a text records a correction of the description. */
export function correctsDescription(text: string): boolean {
  return correctionsIn(text).length > 0 && text.includes("; description was ");
}
