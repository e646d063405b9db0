import type { Counts } from "@/lib/analysis/progress/counts";
import type { Code } from "@/lib/base/words/phrase";
import type { Words } from "@/lib/base/words/words";

export interface Series {
  key: keyof Counts;
  label: Code;
}

const FOUND: Series = { key: "found", label: "progress.found" };
const ENDINGS: Series[] = [
  { key: "pushed", label: "progress.pushed" },
  { key: "deadEnds", label: "progress.deadEnds" },
];
const OUTCOME_UNKNOWN: Series = { key: "outcomeUnknown", label: "progress.otherDone" };

/** Most repositories always say how a lead ended, and a phone has no room for an empty column. */
export function endingsIn(totals: Counts): Series[] {
  return totals.outcomeUnknown > 0 ? [...ENDINGS, OUTCOME_UNKNOWN] : ENDINGS;
}

export function seriesIn(totals: Counts): Series[] {
  return [FOUND, ...endingsIn(totals)];
}

export function yearLabel(year: string | null, words: Words): string {
  return year ?? words.t("progress.noYear");
}
