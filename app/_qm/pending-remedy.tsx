import type { ReactNode } from "react";
import { useWords } from "#words";
import { dayOf } from "@/lib/model/qm/events";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { qmRef } from "../_events/action";
import { ActionButton, OneTapButton } from "../_events/actions";

/** The way to supply what a tick or a reopening waits for. Either repeats it, with its day and its note. */
export function PendingRemedy({ qm }: { qm: QmWithHistory }): ReactNode {
  const words = useWords();
  const latest = qm.decision;
  if (!latest) return null;
  const amends = { date: dayOf(latest), note: latest.note ?? undefined };
  if (qm.pending === "line-changed") {
    const fields = {
      ...amends,
      outcome: latest.outcome ?? undefined,
      resolutionStation: (qm.outcome === "pushed" && qm.resolutionStation) || undefined,
    };
    return (
      <OneTapButton
        action={{ type: latest.type === "tick" ? "tick" : "reopen", qm: qmRef(qm), fields, amends }}
        label={words.t("pending.confirmLabel", { lead: qmLabel(qm) })}
      >
        {words.t("pending.confirm")}
      </OneTapButton>
    );
  }
  const newAndPushed = isUnwritten(qm) && qm.outcome === "pushed" && !qm.resolutionStation;
  if (qm.pending !== "needs-station" && !newAndPushed) return null;
  return (
    <ActionButton
      action={{ type: "tick", qm: qmRef(qm), amends }}
      label={words.t("pending.giveStationLabel", { lead: qmLabel(qm) })}
    >
      {words.t("pending.giveStation")}
    </ActionButton>
  );
}
