import type { ReactNode } from "react";
import type { Queued } from "@/lib/model/field/queue";
import { progressOf } from "@/lib/model/trip/report";
import { qmUrl } from "../../_site/urls";

/** What became of the changes to one lead. */
export function Sent({ sent }: { sent: readonly Queued[] }): ReactNode {
  const progress = progressOf(sent);
  if (progress === "unsent") return null;
  if (progress === "unanswered") return <p className="quiet">Waits for the server to confirm it.</p>;
  const refusal = sent.find((each) => each.refusal)?.refusal;
  // The API names the fields as scripts know them.
  if (refusal)
    return (
      <p className="callout error">
        Not recorded: {refusal.replace(/\b(nearest|resolution)Station\b/, "the station")}
      </p>
    );
  const warning = sent.findLast(({ confirmation }) => confirmation?.warning)?.confirmation?.warning;
  return (
    <>
      <p>
        <span className="tag" data-kind="completed">
          recorded
        </span>{" "}
        <a href={qmUrl(sent[0]?.confirmation?.qmId ?? "")}>See the lead, or change it there</a>
      </p>
      {warning && <p className="callout">{warning}</p>}
    </>
  );
}
