import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import type { Halt } from "@/lib/model/field/send";
import type { Report } from "@/lib/model/trip/report";
import { NO_ANSWER, NOT_SIGNED_IN } from "../../_events/use-post";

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
  const refused = queued.filter(({ refusal }) => refusal).map(({ change }) => change.about);
  const warned = queued.filter(({ confirmation }) => confirmation?.warning).map(({ change }) => change.about);
  const failure = halt ? HALTS[halt] : error;
  return (
    <>
      {isDone && (
        <p className="callout report-done">
          <strong>The trip is recorded</strong>, with {counted(queued.length, "change")}.
        </p>
      )}
      {wasPressed && !isDone && !failure && queued.length === 0 && (
        <p className="callout">Nothing is recorded yet. Say what became of a lead, or add a new one.</p>
      )}
      {warned.length > 0 && (
        <p className="callout">Read what is said above under {[...new Set(warned)].join(", ")}.</p>
      )}
      {refused.length > 0 && (
        <p className="callout error">
          Not recorded: {refused.join(", ")}. Mend that above, and record the trip again.
        </p>
      )}
      {failure && !isDone && <p className="callout error">{failure}</p>}
    </>
  );
}
