import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Queued } from "@/lib/model/field/queue";
import { progressOf } from "@/lib/model/trip/report";
import { qmUrl } from "../../_site/urls";

/** What became of the changes to one lead. */
export function Sent({ sent }: { sent: readonly Queued[] }): ReactNode {
  const words = useWords();
  const progress = progressOf(sent);
  if (progress === "unsent") return null;
  if (progress === "unanswered") return <p className="quiet">{words.t("report.waits")}</p>;
  const refusal = sent.find((each) => each.refusal)?.refusal;
  if (refusal)
    return (
      <p className="callout error">
        {words.t("report.refused", {
          reason: refusal,
        })}
      </p>
    );
  const warning = sent.findLast(({ confirmation }) => confirmation?.warning)?.confirmation?.warning;
  return (
    <>
      <p>
        <span className="tag" data-kind="completed">
          {words.t("report.recorded")}
        </span>{" "}
        <a href={qmUrl(sent[0]?.confirmation?.qmId ?? "")}>{words.t("report.seeLead")}</a>
      </p>
      {warning && <p className="callout">{warning}</p>}
    </>
  );
}
