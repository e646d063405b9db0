import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { reasonText } from "@/lib/model/qm/reason-text";
import { useWords } from "#words";
import { qmRef } from "../_events/action";
import { OneTapButton } from "../_events/actions";
import { rich } from "../_words/rich";

/** Why a QM is probably pushed, with the two answers. */
export function SuggestedTick({ qm }: { qm: TrackedQm }): ReactNode {
  const words = useWords();
  if (!qm.suggestion) return null;
  const { resolutionStation, date } = qm.suggestion;
  // A tick takes a day, and some surveys give only their month or year.
  const day = date?.length === "2024-07-31".length ? date : undefined;
  return (
    <div className="prompt">
      <p>
        {rich(words, "review.pushedTo", {
          strong: (text) => <strong>{text}</strong>,
          station: () => <code title={resolutionStation}>{lastLevels(resolutionStation, 2)}</code>,
        })}
      </p>
      <p>{reasonText(qm.suggestion, words)}</p>
      <div className="button-row">
        <OneTapButton
          action={{
            type: "tick",
            qm: qmRef(qm),
            fields: { outcome: "pushed", resolutionStation, date: day },
          }}
          look="tick"
          label={words.t("review.acceptLabel", { name: qmLabel(qm) })}
        >
          {words.t("review.accept")}
        </OneTapButton>
        <OneTapButton
          action={{ type: "dismiss", qm: qmRef(qm), fields: {} }}
          label={words.t("review.dismissLabel", { name: qmLabel(qm) })}
        >
          {words.t("form.button.dismiss")}
        </OneTapButton>
      </div>
    </div>
  );
}
