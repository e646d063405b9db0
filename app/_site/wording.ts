export { gradeLabel, hasOwnId, lastLevels, leadText, qmLabel, statusLabel } from "@/lib/qm/wording";
export { counted } from "@/lib/text/counted";
