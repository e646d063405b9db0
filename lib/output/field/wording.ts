import type { Words } from "../../base/words/words";
import type { Deed } from "../../model/field/change";
import type { Queued } from "../../model/field/queue";
import { gradeLabel, lastLevels } from "../../model/qm/wording";
import { utcTime } from "../page-parts/utc-time";

const MINUTE_MS = 60_000;
const HOURS_BEFORE_DAYS = 48;

/** When the server last vouched for a copy, by each clock. */
export interface Checked {
  byPhone: number;
  byServer: number;
}

export function serverTime({ byServer }: Checked, words: Words): string {
  return utcTime(new Date(byServer), words);
}

/** Measured on the phone's clock alone, so it is right however wrong that is, unless the clock has been set back. */
export function copyAge(checked: Checked, now: number, words: Words): string {
  const minutes = Math.trunc((now - checked.byPhone) / MINUTE_MS);
  const hours = Math.floor(minutes / 60);
  if (minutes < 0) return words.t("field.age.unknown", { time: serverTime(checked, words) });
  if (minutes === 0) return words.t("field.age.fresh");
  if (hours === 0) return words.t("field.age.minutes", { count: minutes });
  if (hours < HOURS_BEFORE_DAYS) return words.t("field.age.hours", { count: hours });
  return words.t("field.age.days", { count: Math.floor(hours / 24) });
}

function gistOf(deed: Deed, words: Words): (string | false | undefined)[] {
  switch (deed.type) {
    case "tick":
      return [
        deed.resolutionStation
          ? words.t("field.pushedTo", { station: deed.resolutionStation })
          : words.t(`status.${deed.outcome}`),
        deed.note,
      ];
    case "reopen":
      return [words.t("field.reopened"), deed.note];
    case "note":
      return [words.t("field.note"), deed.note];
    case "photo":
      return [words.t("field.photo")];
    default:
      return [
        words.t(deed.type === "add" ? "field.newLead" : "field.corrected"),
        deed.grade && gradeLabel(deed.grade, words),
        deed.nearestStation && words.t("field.atStation", { station: lastLevels(deed.nearestStation, 2) }),
        deed.description,
        deed.type === "edit" && deed.note,
      ];
  }
}

export function deedText(deed: Deed, words: Words): string {
  return gistOf(deed, words).filter(Boolean).join(" · ");
}

export function progressOf({ confirmation, refusal }: Queued): "sent" | "refused" | "waiting" {
  if (confirmation) return "sent";
  return refusal ? "refused" : "waiting";
}
