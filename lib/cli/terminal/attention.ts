import { counted } from "../../base/text/counted";
import { printable } from "../../base/text/printable";
import { ATTENTION_REASONS } from "../../model/qm/tracked";
import { qmLabel } from "../../model/qm/wording";
import type { AttentionItem } from "../../store/queries/attention";
/** Says on stderr what waits for a person, so that a command's success is not taken for all being well. */
export function reportAttention(items: readonly AttentionItem[]): void {
  for (const { qm, reason } of items)
    console.error(printable(`${qm.file}: ${qmLabel(qm)}: ${ATTENTION_REASONS[reason]}`));
  if (items.length > 0)
    console.error(
      `${counted(items.length, "QM")} ${items.length === 1 ? "needs" : "need"} a decision: see /attention on the site.`,
    );
}
