import { correctionsIn } from "../writing/corrected-record";
import { isRecord, receiptIn } from "../writing/record";

export interface Receipts {
  receipts: string[];
  corrections: string[];
}

/** The receipts among the records that stand below a QM, from the line at index `next` on. */
export function receiptsBelow(lines: readonly string[], next: number): Receipts {
  const found: Receipts = { receipts: [], corrections: [] };
  for (let index = next; ; index++) {
    const comment = (lines[index] ?? "").trimStart().slice(1);
    if (!isRecord(comment)) return found;
    const receipt = receiptIn(comment);
    if (receipt !== null) found.receipts.push(receipt);
    else if (comment.trimStart().startsWith("Corrected")) found.corrections.push(...correctionsIn(comment));
    // The record of an adding comes first. Further down, it and the rest are left from a QM whose line was deleted.
    else if (index > next) return found;
  }
}
