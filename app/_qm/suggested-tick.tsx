import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { qmRef } from "../_events/action";
import { OneTapButton } from "../_events/actions";

/** Why a QM is probably pushed, with the two answers. */
export function SuggestedTick({ qm }: { qm: TrackedQm }): ReactNode {
  if (!qm.suggestion) return null;
  const { resolutionStation, date, reason } = qm.suggestion;
  // A tick takes a day, and some surveys give only their month or year.
  const day = date?.length === "2024-07-31".length ? date : undefined;
  return (
    <div className="prompt">
      <p>
        <strong>Probably pushed</strong> to{" "}
        <code title={resolutionStation}>{lastLevels(resolutionStation, 2)}</code>
      </p>
      <p>{reason}</p>
      <div className="button-row">
        <OneTapButton
          action={{
            type: "tick",
            qm: qmRef(qm),
            fields: { outcome: "pushed", resolutionStation, date: day },
          }}
          look="tick"
          label={`Accept ${qmLabel(qm)} as pushed`}
        >
          Accept
        </OneTapButton>
        <OneTapButton
          action={{ type: "dismiss", qm: qmRef(qm), fields: {} }}
          label={`Dismiss the suggestion for ${qmLabel(qm)}`}
        >
          Dismiss
        </OneTapButton>
      </div>
    </div>
  );
}
