import type { ReactNode } from "react";
import type { Planned } from "@/lib/model/qm/plans";
import type { Attention, Pending } from "@/lib/model/qm/tracked";
import { PlannedTags } from "./planned";

const PENDING_LABELS: Record<Pending, string> = {
  ready: "not in the files yet",
  "needs-station": "needs its station",
  "line-changed": "needs confirming",
  disputed: "needs a decision",
  "by-hand": "to be made by hand",
  "not-writable": "to be changed by hand",
};

interface Props {
  suggested: boolean;
  saidDone?: boolean;
  pending: Pending | null;
  attention: Attention | null;
  planned?: Planned[];
}

/** What a list says about a QM beside its description. Its page says why. */
export function Marks({ suggested, saidDone, pending, attention, planned }: Props): ReactNode {
  return (
    <>
      {suggested && (
        <span className="tag" data-kind="warning">
          probably pushed
        </span>
      )}{" "}
      {saidDone && (
        <span className="tag" data-kind="warning">
          described as done
        </span>
      )}{" "}
      {attention && (
        <span className="tag" data-kind="attention">
          {PENDING_LABELS.disputed}
        </span>
      )}
      {pending && !attention && (
        <span className="tag" data-kind="pending">
          {PENDING_LABELS[pending]}
        </span>
      )}{" "}
      <PlannedTags planned={planned} />
    </>
  );
}
