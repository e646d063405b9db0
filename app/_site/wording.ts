export { gradeLabel, hasOwnId, lastLevels, leadText, qmLabel, statusLabel } from "@/lib/model/qm/wording";
export { counted } from "@/lib/base/text/counted";
