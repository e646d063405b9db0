import type { Counts } from "@/lib/analysis/progress/counts";

export interface Series {
  key: keyof Counts;
  label: string;
}

const FOUND: Series = { key: "found", label: "Found" };
const ENDINGS: Series[] = [
  { key: "pushed", label: "Pushed" },
  { key: "deadEnds", label: "Dead ends" },
];
const OUTCOME_UNKNOWN: Series = { key: "outcomeUnknown", label: "Other done" };

/** Most repositories always say how a lead ended, and a phone has no room for an empty column. */
export function endingsIn(totals: Counts): Series[] {
  return totals.outcomeUnknown > 0 ? [...ENDINGS, OUTCOME_UNKNOWN] : ENDINGS;
}

export function seriesIn(totals: Counts): Series[] {
  return [FOUND, ...endingsIn(totals)];
}

export function yearLabel(year: string | null): string {
  return year ?? "No year";
}

export function figure(count: number): string {
  return count.toLocaleString("en");
}
