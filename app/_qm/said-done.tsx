import type { ReactNode } from "react";
import { useWords } from "#words";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { qmRef } from "../_events/action";
import { ActionButton, OneTapButton } from "../_events/actions";
import { rich } from "../_words/rich";

/** The two answers for an open QM whose description says that it has been done. */
export function SaidDone({ qm }: { qm: TrackedQm }): ReactNode {
  const words = useWords();
  const ref = qmRef(qm);
  return (
    <div className="prompt">
      <p>{rich(words, "lead.saidDone", { strong: (text) => <strong>{text}</strong> })}</p>
      <div className="button-row">
        <ActionButton
          action={{ type: "tick", qm: ref }}
          look="tick"
          label={words.t("lead.tickLabel", { lead: qmLabel(qm) })}
        >
          {words.t("lead.tick")}
        </ActionButton>
        <OneTapButton
          action={{ type: "keep-open", qm: ref, fields: {} }}
          label={words.t("lead.stillOpenLabel", { lead: qmLabel(qm) })}
        >
          {words.t("lead.stillOpen")}
        </OneTapButton>
      </div>
    </div>
  );
}
