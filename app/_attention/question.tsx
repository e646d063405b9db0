import type { ComponentType, ReactNode } from "react";
import type { Attention } from "@/lib/model/qm/tracked";
import type { AttentionDetail } from "@/lib/store/queries/attention";
import { Disagreement } from "./disagreement";
import { DoubtfulMatch } from "./doubtful-match";
import { Stranded } from "./stranded";

const QUESTIONS: Record<Attention, ComponentType<{ item: AttentionDetail }>> = {
  disagreement: Disagreement,
  "doubtful-match": DoubtfulMatch,
  stranded: Stranded,
};

/** What a person is asked about a lead: both sides, and a button for each answer. */
export function Question({ item }: { item: AttentionDetail }): ReactNode {
  const Asked = QUESTIONS[item.reason];
  return (
    <div className="question">
      <Asked item={item} />
    </div>
  );
}
