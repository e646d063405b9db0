import { counted } from "../../base/text/counted";
import type { Deed } from "../../model/field/change";
import type { Queued } from "../../model/field/queue";
import { gradeLabel, lastLevels } from "../../model/qm/wording";
import { OUTCOMES } from "../exports/page-entry";

const MINUTE_MS = 60_000;
const HOURS_BEFORE_DAYS = 48;

/** When the server last vouched for a copy, by each clock. */
export interface Checked {
  byPhone: number;
  byServer: number;
}

export function serverTime({ byServer }: Checked): string {
  return `${new Date(byServer).toISOString().slice(0, 16).replace("T", " ")} UTC`;
}

/** Measured on the phone's clock alone, so it is right however wrong that is, unless the clock has been set back. */
export function copyAge(checked: Checked, now: number): string {
  const minutes = Math.trunc((now - checked.byPhone) / MINUTE_MS);
  const hours = Math.floor(minutes / 60);
  if (minutes < 0) return `Copy of ${serverTime(checked)}`;
  if (minutes === 0) return "Copy under a minute old";
  if (hours === 0) return `Copy ${counted(minutes, "minute")} old`;
  return `Copy ${hours < HOURS_BEFORE_DAYS ? counted(hours, "hour") : counted(Math.floor(hours / 24), "day")} old`;
}

export function waitingCount(count: number): string {
  if (count === 0) return "No changes wait";
  return `${counted(count, "change")} ${count === 1 ? "waits" : "wait"}`;
}

function gistOf(deed: Deed): (string | false | undefined)[] {
  switch (deed.type) {
    case "tick":
      return [
        `${OUTCOMES[deed.outcome]}${deed.resolutionStation ? ` to ${deed.resolutionStation}` : ""}`,
        deed.note,
      ];
    case "reopen":
      return ["Reopened", deed.note];
    case "note":
      return ["Note", deed.note];
    case "photo":
      return ["Photo"];
    default:
      return [
        deed.type === "add" ? "New lead" : "Corrected",
        deed.grade && gradeLabel(deed.grade),
        deed.nearestStation && `at ${lastLevels(deed.nearestStation, 2)}`,
        deed.description,
        deed.type === "edit" && deed.note,
      ];
  }
}

export function deedText(deed: Deed): string {
  return gistOf(deed).filter(Boolean).join(" · ");
}

export function progressOf({ confirmation, refusal }: Queued): string {
  if (confirmation) return "Sent";
  return refusal ? "Refused" : "Waiting";
}
