import { isRecord, receiptIn } from "../writing/record";
/** The receipts among the records that stand below a QM, from the line at index `next` on. */
export function receiptsBelow(lines: readonly string[], next: number): string[] {
  const receipts: string[] = [];
  for (let index = next; ; index++) {
    const comment = (lines[index] ?? "").trimStart().slice(1);
    if (!isRecord(comment)) return receipts;
    const receipt = receiptIn(comment);
    if (receipt !== null) receipts.push(receipt);
    // The record of an adding comes first. Further down, it and the rest are left from a QM whose line was deleted.
    else if (index > next) return receipts;
  }
}
