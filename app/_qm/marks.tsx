import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Planned } from "@/lib/model/qm/plans";
import type { Attention, Pending } from "@/lib/model/qm/tracked";
import { PlannedTags } from "./planned";

interface Props {
  suggested: boolean;
  saidDone?: boolean;
  pending: Pending | null;
  attention: Attention | null;
  planned?: Planned[];
}

/** What a list says about a QM beside its description. Its page says why. */
export function Marks({ suggested, saidDone, pending, attention, planned }: Props): ReactNode {
  const words = useWords();
  return (
    <>
      {suggested && (
        <span className="tag" data-kind="warning">
          {words.t("lead.probablyPushed")}
        </span>
      )}{" "}
      {saidDone && (
        <span className="tag" data-kind="warning">
          {words.t("lead.describedAsDone")}
        </span>
      )}{" "}
      {attention && (
        <span className="tag" data-kind="attention">
          {words.t("pending.tag.disputed")}
        </span>
      )}
      {pending && !attention && (
        <span className="tag" data-kind="pending">
          {words.t(`pending.tag.${pending}`)}
        </span>
      )}{" "}
      <PlannedTags planned={planned} />
    </>
  );
}
