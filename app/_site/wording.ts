export { gradeLabel, lastLevels, qmLabel, statusLabel } from "@/lib/qm/wording";
export { counted } from "@/lib/text/counted";
