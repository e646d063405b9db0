import { isCorrection } from "../qm/events";
import { isUnwritten } from "../qm/qm";
import type { Attention, Pending } from "../qm/tracked";
import { type LoggedEvent, newestDecisions } from "./logged-event";
import type { QmSource } from "./qm-source";
/** Whether someone has let go of a removed lead, and nobody has decided anything on it that they had not seen. */
function isLetGo(history: readonly LoggedEvent[]): boolean {
  const at = history.findLastIndex(({ type }) => type === "settle");
  const since = history.slice(at + 1);
  if (at < 0 || since.some((event) => event.type === "removed" || isCorrection(event))) return false;
  const newest = new Set(newestDecisions(history));
  const seen = new Set(history[at]?.after);
  return !history.some(({ id, source }) => source === "app" && newest.has(id) && !seen.has(id));
}

/** Why a QM needs a person. `waiting` is what keeps its work out of the files. */
export function attentionOf(
  { lead, removed, doubtOf }: QmSource,
  waiting: Pending | null,
  history: readonly LoggedEvent[],
): Attention | null {
  const hasNoSurvey = isUnwritten(lead) && !lead.stationKnown;
  if (removed || hasNoSurvey) return waiting && !isLetGo(history) ? "stranded" : null;
  if (doubtOf) return "doubtful-match";
  return waiting === "disputed" ? "disagreement" : null;
}
