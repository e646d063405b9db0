import type { CompletedLead } from "./completed-lead";
import { type DatedSurveys, isBefore } from "./surveys";

/** How a tick is worded as a completion, on the site and in the files. */
const TICK = /^(?:Pushed|Dead end)(?: to \S+)? \((\d{4})-\d\d-\d\d, /;
const RECEIPT = /^Ticked (\d{4})-\d\d-\d\d (.*)/;
const YEAR = String.raw`((?:19|20)\d\d)`;
const MONTH = "(?:0?[1-9]|1[0-2])";
const DAY = String.raw`(?:0?[1-9]|[12]\d|3[01])`;
/** `2031-07-20` or `20/7/2031`, but not as part of a name such as `C2031-04-12`. */
const WHOLE_DATE = new RegExp(
  String.raw`(?<![\w./-])(?:${YEAR}[-./]${MONTH}[-./]${DAY}|${DAY}[-./]${DAY}[-./]${YEAR})(?![-./]?\w)`,
  "g",
);
/** `2031`, `2031-07`, `done in 2031` or `20 July 2031`. Among more words, a year may be a name, as in `joins the 2004 series`. */
const LITTLE_BUT_A_YEAR = new RegExp(
  String.raw`^(?:\p{L}+[ ,:]+)?(?:(?:in|on|en) )?(?:${DAY}\p{L}* \p{L}+ |${MONTH}[-./])?\(?${YEAR}(?:[-./]${MONTH})?\)?\.?$`,
  "u",
);

/** Null where the words give no year, or several. */
export function yearOfCompletion(completion: string): string | null {
  const stated = TICK.exec(completion) ?? LITTLE_BUT_A_YEAR.exec(completion.trim());
  if (stated) return stated[1]!;
  const years = new Set(Array.from(completion.matchAll(WHOLE_DATE), ([, first, last]) => (first ?? last)!));
  return years.size === 1 ? [...years][0]! : null;
}

/** A line that was changed by hand keeps the receipt of a tick that said otherwise, which does not date the change. */
function yearOfReceipt({ receipt, outcome }: CompletedLead): string | null {
  const [, year = null, words = ""] = RECEIPT.exec(receipt ?? "") ?? [];
  return outcome !== null && words.includes(outcome.replace("-", "")) ? year : null;
}

/** The year in which a lead was pushed or found to end, if anything says so. */
export function yearEnded(lead: CompletedLead, surveys: DatedSurveys): string | null {
  const recorded = yearOfCompletion(lead.completion) ?? yearOfReceipt(lead);
  const pushing = lead.outcome === "pushed" ? surveys.pushing(lead) : undefined;
  // The date of older passage that a lead came out in is not that of the push.
  if (!pushing?.date || isBefore(pushing.date, lead.date)) return recorded;
  const surveyed = pushing.date.slice(0, 4);
  // A lead's own survey may have been added to since its date.
  return pushing.name === lead.survey ? (recorded ?? surveyed) : surveyed;
}
