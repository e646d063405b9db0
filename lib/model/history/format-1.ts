import { isDecision, notUndone } from "../qm/events";
import { agree, resolutionOf } from "./line-state";
import { isOfFormat1, type LoggedEvent } from "./logged-event";
/**
 * The ticks and reopenings of format 1 that counted, oldest first. A change in a file is left out where it only caught
 * up with the site, and where a restore had brought the same change from another database.
 */
export function decisionsOfFormat1(history: readonly LoggedEvent[]): LoggedEvent[] {
  let inFiles: string | undefined;
  const counted = notUndone(history).filter((event) => {
    if (!isOfFormat1(event) || !isDecision(event)) return false;
    if (event.source === "app") return true;
    const before = inFiles;
    inFiles = JSON.stringify([event.type, event.outcome, event.resolutionStation, event.note]);
    return inFiles !== before;
  });
  return counted.filter((event, index) => {
    const previous = counted[index - 1];
    const caughtUp =
      event.source === "file" &&
      previous?.source === "app" &&
      agree(resolutionOf(event), resolutionOf(previous));
    return !caughtUp;
  });
}
