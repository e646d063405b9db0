import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Gain } from "@/lib/analysis/progress/gains";
import { metres } from "@/lib/model/geometry/wording";
import { lastLevels } from "@/lib/model/qm/wording";
import { rich } from "../_words/rich";

export function GainText({ gain: { survey, length, beyond, unknown } }: { gain: Gain }): ReactNode {
  const words = useWords();
  if (unknown) return words.t(`progress.unknown.${unknown}`);
  const measured = beyond ? "progress.gainAndBeyond" : "progress.gain";
  return rich(words, beyond === null ? "progress.gainBeyondUnknown" : measured, {
    length: metres(length!, words),
    survey: lastLevels(survey!, 1),
    beyond: metres(beyond ?? 0, words),
    strong: (text) => <strong>{text}</strong>,
    code: (text) => <code>{text}</code>,
  });
}
