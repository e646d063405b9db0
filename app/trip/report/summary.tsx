import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Halt } from "@/lib/model/field/send";
import type { Report } from "@/lib/model/trip/report";
import { NO_ANSWER, NOT_SIGNED_IN } from "../../_events/use-post";
import { rich } from "../../_words/rich";

const HALTS: Record<Halt, ReactNode> = { "no-answer": NO_ANSWER, "signed-out": NOT_SIGNED_IN };

interface Props {
  report: Report;
  halt: Halt | null;
  /** Why the saved trip could not be marked as recorded. */
  error: ReactNode;
  isDone: boolean;
  wasPressed: boolean;
}

/** Stands by the button, since the leads that it tells of may be off the screen. */
export function Summary({ report: { queued }, halt, error, isDone, wasPressed }: Props): ReactNode {
  const words = useWords();
  const refused = queued.filter(({ refusal }) => refusal).map(({ change }) => change.about);
  const warned = queued.filter(({ confirmation }) => confirmation?.warning).map(({ change }) => change.about);
  const failure = halt ? HALTS[halt] : error;
  return (
    <>
      {isDone && (
        <p className="callout report-done">
          {rich(words, "report.done", { count: queued.length, strong: (text) => <strong>{text}</strong> })}
        </p>
      )}
      {wasPressed && !isDone && !failure && queued.length === 0 && (
        <p className="callout">{words.t("report.nothingYet")}</p>
      )}
      {warned.length > 0 && (
        <p className="callout">{words.t("report.readAbove", { leads: [...new Set(warned)].join(", ") })}</p>
      )}
      {refused.length > 0 && (
        <p className="callout error">{words.t("report.mendAbove", { leads: refused.join(", ") })}</p>
      )}
      {failure && !isDone && <p className="callout error">{failure}</p>}
    </>
  );
}
