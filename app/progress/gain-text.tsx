import type { ReactNode } from "react";
import { type Gain, UNKNOWN_GAINS } from "@/lib/analysis/progress/gains";
import { metres } from "@/lib/model/geometry/wording";
import { lastLevels } from "@/lib/model/qm/wording";

export function GainText({ gain: { survey, length, beyond, unknown } }: { gain: Gain }): ReactNode {
  if (unknown) return `Not known: ${UNKNOWN_GAINS[unknown]}`;
  return (
    <>
      <strong>{metres(length!)}</strong> in <code>{lastLevels(survey!, 1)}</code>
      {beyond === null && "; what lies beyond is not known"}
      {beyond !== null && beyond > 0 && (
        <>
          , and <strong>{metres(beyond)}</strong> beyond it
        </>
      )}
    </>
  );
}
