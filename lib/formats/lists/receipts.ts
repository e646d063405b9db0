import { receipt } from "../../model/history/receipt";
import type { ListRow } from "../../model/qm/list-row";
import { receiptIn } from "../writing/record";
const TICK = /^(Pushed|Dead end)(?: to \S+)? \((\d{4}-\d\d-\d\d), (.*?)\)(?:: (.*))?$/s;

/** The receipts in a row, oldest first. Reopenings are put at the front of its comment, and a tick is its completion. */
export function receiptsIn({ comment, completion }: ListRow): string[] {
  const reopenings = comment.split(/(?=Reopened \d{4}-)/).flatMap((record) => receiptIn(record) ?? []);
  const [, outcome, day, by, note] = TICK.exec(completion) ?? [];
  const ticks = day ? [receipt({ verb: "Ticked", day, words: [by, outcome, note].join(" ") })] : [];
  return [...reopenings.reverse(), ...ticks];
}
