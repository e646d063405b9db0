import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { qmRef } from "../_events/action";
import { ActionButton, OneTapButton } from "../_events/actions";

/** The two answers for an open QM whose description says that it has been done. */
export function SaidDone({ qm }: { qm: TrackedQm }): ReactNode {
  const ref = qmRef(qm);
  return (
    <div className="prompt">
      <p>
        <strong>Described as done</strong>, but never ticked off.
      </p>
      <div className="button-row">
        <ActionButton action={{ type: "tick", qm: ref }} look="tick" label={`Tick ${qmLabel(qm)} as done`}>
          Tick
        </ActionButton>
        <OneTapButton
          action={{ type: "keep-open", qm: ref, fields: {} }}
          label={`Still open: ${qmLabel(qm)}`}
        >
          Still open
        </OneTapButton>
      </div>
    </div>
  );
}
