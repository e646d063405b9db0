import { isCorrection } from "../qm/events";
import { isUnwritten, type SourceQm } from "../qm/qm";
import { lastLevel, shortStation, surveyOfStation } from "../survey/names";
import { editsOf, valuesOfEdits } from "./edits";
import { differing, type LineWording, replacedBy, wordingOf } from "./line-wording";
import type { EventFields, LoggedEvent } from "./logged-event";

type Stationed = LineWording & Pick<SourceQm, "typed" | "file">;

/** Whether the lead is at the station where it was, which has another full name. */
function isRenamed(before: Stationed, after: Stationed, surveysNow: ReadonlySet<string>): boolean {
  const [was, now] = [before.nearestStation, after.nearestStation];
  if (was === now || lastLevel(was) !== lastLevel(now)) return false;
  // A name that does not resolve is given as it is typed.
  if (!before.stationKnown || !after.stationKnown) return shortStation(was) === shortStation(now);
  return !surveysNow.has(surveyOfStation(was));
}

/** Corrections name stations in full, so a lead that has any keeps a record of each renaming. */
export function renamingEvents(
  before: Stationed,
  after: Stationed,
  history: readonly LoggedEvent[],
  surveysNow: ReadonlySet<string>,
): EventFields[] {
  if (!history.some(isCorrection) || !isRenamed(before, after, surveysNow)) return [];
  const ours = valuesOfEdits("nearestStation", editsOf(history));
  if (ours.length === 0 || ours.includes(after.nearestStation)) return [];
  return [
    {
      type: "edit",
      source: "file",
      by: after.file,
      nearestStation: after.nearestStation,
      from: { nearestStation: before.nearestStation },
      seen: { line: wordingOf(before), earlier: [], isRenaming: true },
    },
  ];
}

/**
 * What the files did to a lead's grade, description and station between two ingests. It is recorded for every lead,
 * since a correction that arrives late must not overrule a change that its author had not seen.
 */
export function rewordingEvents(
  before: SourceQm,
  after: SourceQm,
  history: readonly LoggedEvent[],
  surveysNow: ReadonlySet<string>,
): EventFields[] {
  const renamings = renamingEvents(before, after, history, surveysNow);
  const line = wordingOf(before);
  if (isRenamed(before, after, surveysNow)) line.nearestStation = after.nearestStation;
  const values = differing(after, line);
  if (isUnwritten(after) || Object.keys(values).length === 0) return renamings;
  const seen = { line, earlier: [] };
  return [
    ...renamings,
    { type: "edit", source: "file", by: after.file, ...values, from: replacedBy(values, line), seen },
  ];
}
