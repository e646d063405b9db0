import { parseListNumber } from "../lists/number";
import type { Qm } from "./model";

/** The end of a dotted name: cavers say `mush.13`, not `1623.264.lower_balkon.mush.13`. */
export function lastLevels(name: string, levels: number): string {
  // A hand-kept list may give a place in words.
  return name.includes(" ") ? name : name.split(".").slice(-levels).join(".");
}

/** Numbers restart in each survey, so a QM is known by both: `deeprift QM2`. A list number stands alone. */
export function qmLabel(qm: Pick<Qm, "survey" | "name">): string {
  return parseListNumber(qm.name) ? qm.name : `${lastLevels(qm.survey, 1)} ${qm.name}`.trim();
}

export function statusLabel({ status, outcome }: Pick<Qm, "status" | "outcome">): string {
  if (status === "open") return "Open";
  if (status === "removed") return "Removed";
  if (outcome === null) return "Completed";
  return outcome === "pushed" ? "Pushed" : "Dead end";
}

export function gradeLabel(grade: string): string {
  return grade ? `Grade ${grade}` : "No grade";
}
