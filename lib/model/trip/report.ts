// What a team types after a trip, and the changes that it comes to. The browser keeps a `Report` as JSON.
import type { Deed, FieldChange } from "../field/change";
import { changesTo, changeTo, newLead, type Queued, waiting } from "../field/queue";
import { OWN_NOTES } from "../history/own-notes";
import { FIELD_LIMITS } from "../qm/field-limits";
import type { TrackedQm } from "../qm/tracked";

const STILL_OPEN = `${OWN_NOTES.visited} `;
/** Leaves room for the words that go before it. */
export const MOST_NOTE = FIELD_LIMITS.note - STILL_OPEN.length;

export type Result = "pushed" | "dead-end" | "still-open" | "not-visited";

/** A lead as the page showed it. */
export type Shown = Pick<TrackedQm, "id" | "status" | "grade" | "description" | "latestEvent"> & {
  about: string;
};

export interface Visit {
  shown: Shown;
  result: Result;
  /** Of the survey that pushed it. */
  station: string;
  grade: string;
  description: string;
  note: string;
}

/** A new lead. */
export interface Find extends Omit<Extract<Deed, { type: "add" }>, "type"> {
  key: string;
  /** The change that it was last sent as. */
  sentAs?: string;
}

export interface Report {
  by: string;
  day: string;
  visits: Visit[];
  finds: Find[];
  /** Stored before they are sent, so that after a lost answer the very same changes go again. */
  queued: Queued[];
}

/** What is `unanswered` may have been recorded, so like what is `recorded` it cannot be typed over. */
export type Progress = "unsent" | "unanswered" | "refused" | "recorded";

export function progressOf(sent: readonly Queued[]): Progress {
  if (sent.length === 0) return "unsent";
  if (sent.some(({ confirmation, refusal }) => !confirmation && !refusal)) return "unanswered";
  return sent.some(({ refusal }) => refusal) ? "refused" : "recorded";
}

export function isOpenToTyping(sent: readonly Queued[]): boolean {
  return ["unsent", "refused"].includes(progressOf(sent));
}

export function notVisited(shown: Shown): Visit {
  const { grade, description } = shown;
  return { shown, result: "not-visited", station: "", grade, description, note: "" };
}

export function sentForVisit({ shown }: Visit, queued: readonly Queued[]): Queued[] {
  return changesTo({ id: shown.id }, queued);
}

export function sentForFind({ sentAs }: Find, queued: readonly Queued[]): Queued[] {
  return queued.filter(({ change }) => change.id === sentAs);
}

type LeadDeed = Exclude<Deed, { type: "add" }>;

/** Only a lead that someone has ticked is reopened: on an open one, a decision would dispute every later tick in a file. */
function stillOpenDeeds({ shown, grade, description, note }: Visit, isTicked: boolean): LeadDeed[] {
  const corrections = {
    ...(grade !== shown.grade && { grade }),
    ...(description.trim() !== shown.description.trim() && { description }),
  };
  const isCorrected = Object.keys(corrections).length > 0;
  const words = (STILL_OPEN + note).trim();
  if (isTicked)
    return [
      { type: "reopen", note: words },
      ...(isCorrected ? [{ type: "edit" as const, ...corrections }] : []),
    ];
  return [isCorrected ? { type: "edit", ...corrections, note: words } : { type: "note", note: words }];
}

function deedsOf(visit: Visit, date: string, isTickedNow: boolean): LeadDeed[] {
  const { result, station, note, shown } = visit;
  switch (result) {
    case "pushed":
      return [{ type: "tick", outcome: result, resolutionStation: station, date, note }];
    case "dead-end":
      return [{ type: "tick", outcome: result, date, note }];
    case "still-open":
      return stillOpenDeeds(visit, isTickedNow || shown.status === "completed");
    case "not-visited":
      return note.trim() ? [{ type: "note", note: `${OWN_NOTES.notVisited} ${note}` }] : [];
  }
}

/**
 * The report with a change queued for all that is typed and not yet sent. What was refused is made again from what is
 * typed now. `tickedNow` are the leads that are completed, whether or not they were when the page was shown.
 */
export function withChanges(report: Report, tickedNow: ReadonlySet<string>): Report {
  const maker = { by: report.by, day: report.day };
  const kept = report.queued.filter(({ refusal }) => !refusal);
  const ofVisits = report.visits.flatMap((visit): FieldChange[] => {
    if (!isOpenToTyping(sentForVisit(visit, report.queued))) return [];
    const { id, about, latestEvent } = visit.shown;
    const earlier = sentForVisit(visit, kept);
    return deedsOf(visit, report.day, tickedNow.has(id))
      .filter((deed) => !earlier.some(({ change }) => JSON.stringify(change.deed) === JSON.stringify(deed)))
      .map((deed) => changeTo({ lead: { id }, about, basedOn: latestEvent, earlier }, deed, maker));
  });
  const ofFinds: FieldChange[] = [];
  const finds = report.finds.map((find) => {
    if (!isOpenToTyping(sentForFind(find, report.queued))) return find;
    const { key, sentAs, ...typed } = find;
    const change = newLead({ type: "add", ...typed }, maker);
    ofFinds.push(change);
    return { ...find, sentAs: change.id };
  });
  return { ...report, finds, queued: [...kept, ...[...ofVisits, ...ofFinds].map((change) => ({ change }))] };
}

/** Whether something is typed that the server has not confirmed. */
export function hasUnrecorded({ visits, finds, queued, day }: Report): boolean {
  if (waiting(queued).length > 0) return true;
  const filledIn = visits.filter((visit) => deedsOf(visit, day, false).length > 0);
  return [
    ...filledIn.map((visit) => sentForVisit(visit, queued)),
    ...finds.map((find) => sentForFind(find, queued)),
  ].some((sent) => progressOf(sent) !== "recorded");
}

/** A visit keeps the lead as it was shown when the person began on it, also after a reload. */
export function withVisit(report: Report, shown: Shown, typed: Partial<Visit>): Report {
  const begun = report.visits.find((visit) => visit.shown.id === shown.id);
  const visits = begun
    ? report.visits.map((visit) => (visit === begun ? { ...visit, ...typed } : visit))
    : [...report.visits, { ...notVisited(shown), ...typed }];
  return { ...report, visits };
}

export function withFind(report: Report, key: string, typed: Partial<Find>): Report {
  return { ...report, finds: report.finds.map((find) => (find.key === key ? { ...find, ...typed } : find)) };
}

export function withoutFind(report: Report, { key, sentAs }: Find): Report {
  return {
    ...report,
    finds: report.finds.filter((find) => find.key !== key),
    queued: report.queued.filter(({ change }) => change.id !== sentAs),
  };
}
