import { problem } from "../../base/problems/problem";
import { saysItIsDone } from "../kinds/said-done";
import { dayOf, isDecision, notUndone, type QmEvent, wasAdded } from "../qm/events";
import { plansOf } from "../qm/plans";
import { isUnwritten, type Qm, type Resolution, type SourceQm, type Suggestion } from "../qm/qm";
import type { Pending, TrackedQm } from "../qm/tracked";
import { shortStation } from "../survey/names";
import { attentionOf } from "./attention";
import { corrected, type Corrections, correctionsOf } from "./corrections";
import { resolutionOf } from "./line-state";
import { lastToArrive, type LoggedEvent } from "./logged-event";
import { isInLine, isSameLead, type Obstacle } from "./pending";
import type { QmSource } from "./qm-source";
import { verdictOf } from "./verdict";
import { english } from "../../base/languages/catalogues";
import { doubtText } from "./doubt-text";

/** A second "pushed" with no station adds to the first, so it must not wipe the first one's station. */
function pushedTo(tick: LoggedEvent, history: readonly LoggedEvent[]): string | null {
  const onSite = notUndone(history).filter((event) => event.source === "app" && isDecision(event));
  const earlier = onSite.slice(0, Math.max(0, onSite.indexOf(tick)));
  const run = earlier.slice(earlier.findLastIndex(({ outcome }) => outcome !== "pushed") + 1);
  return [...run, tick].findLast(({ resolutionStation }) => resolutionStation)?.resolutionStation ?? null;
}

/** Words for a tick, where a list has a column for them. */
function completionOf(tick: QmEvent): string {
  const summary = `${tick.outcome === "dead-end" ? "Dead end" : "Pushed"} (${dayOf(tick)}, ${tick.by})`;
  return tick.note ? `${summary}: ${tick.note}` : summary;
}

function resolved(inFile: Qm, { status, outcome, resolutionStation }: Resolution, completion: string): Qm {
  const as = (station: string | null, typed: string): Qm => ({
    ...inFile,
    status,
    outcome,
    resolutionStation: station,
    completion,
    typed: { ...inFile.typed, resolutionStation: typed },
  });
  if (status === "open") return as(null, "");
  if (outcome === "dead-end") return as(inFile.nearestStation, inFile.typed.nearestStation);
  // Scripts take an empty resolution for an open QM, so a tick with no station still needs a word there.
  return as(resolutionStation, resolutionStation ? shortStation(resolutionStation) : "pushed");
}

function withDecision(
  inFile: SourceQm,
  decision: LoggedEvent,
  history: readonly LoggedEvent[],
  obstacleTo: Obstacle,
): Qm & Pick<TrackedQm, "pending"> {
  const isTick = decision.type === "tick";
  const wanted = resolutionOf(decision);
  if (decision.outcome === "pushed") wanted.resolutionStation = pushedTo(decision, history);
  const qm = resolved(inFile, wanted, isTick ? completionOf(decision) : "");
  if (!isInLine(inFile, wanted, decision))
    return {
      ...qm,
      pending: obstacleTo(inFile, qm) ?? (isSameLead(inFile, decision, history) ? "ready" : "line-changed"),
    };
  if (!isTick) return { ...inFile, pending: null };
  // A file holds less of a tick than the app does, so one that was written back still gives the rest.
  return {
    ...inFile,
    outcome: qm.outcome,
    resolutionStation: inFile.resolutionStation ?? qm.resolutionStation,
    completion: inFile.completion || qm.completion,
    pending: null,
  };
}

/** A lead with its verdict applied, and what keeps that out of its line. In a disagreement it is open if any side says so. */
export function withVerdict(
  inFile: SourceQm,
  history: readonly LoggedEvent[],
  obstacleTo: Obstacle,
): Qm & Pick<TrackedQm, "pending"> {
  const { decision, sides } = verdictOf(inFile, history);
  if (decision) return withDecision(inFile, decision, history, obstacleTo);
  const side = sides.find(({ status }) => status === "open") ?? sides.at(-1);
  if (!side) return { ...inFile, pending: null };
  const tick = side.status === "completed" && side.event?.source === "app" ? side.event : null;
  return { ...resolved(inFile, side, tick ? completionOf(tick) : side.completion), pending: "disputed" };
}

/** Goes by the survey's last level, so that a dismissal outlives the renaming of its cave. */
function isDismissed({ resolutionStation }: Suggestion, events: readonly QmEvent[]): boolean {
  const surveyOf = (station: string | null): string | undefined => station?.split(".").at(-2);
  return events.some(
    (event) => event.type === "dismiss" && surveyOf(event.resolutionStation) === surveyOf(resolutionStation),
  );
}

/** An answer is to the words that were read, so other words ask again. */
function isKeptOpen({ description }: Qm, events: readonly QmEvent[]): boolean {
  return events.some((event) => event.type === "keep-open" && event.description === description);
}

/** A new lead is written whatever its tick waits for, unless it may be one that the files or the site have already. */
function pendingOfAdded({ doubtOf }: QmSource, ofWork: Pending | null): Pending {
  return doubtOf || ofWork === "disputed" ? "disputed" : "ready";
}

/** What keeps a lead's corrections out of its line. Nothing that a tick waits for does. */
export function pendingOfCorrections(
  inFile: SourceQm,
  { fields, disputes }: Corrections,
  obstacleTo: Obstacle,
): Pending | null {
  if (disputes.length > 0) return "disputed";
  if (Object.keys(fields).length === 0) return null;
  return obstacleTo(inFile, { ...inFile, outcome: null }) ?? "ready";
}

/** How a QM stands now, after all that people and files did to it. */
export function standing(source: QmSource, history: readonly LoggedEvent[], obstacleTo: Obstacle): TrackedQm {
  const { id, lead: inFile, removed, doubt } = source;
  const events = notUndone(history);
  const corrections = correctionsOf(inFile, history);
  const qm = corrected(withVerdict(inFile, history, obstacleTo), corrections);
  const ofCorrections = pendingOfCorrections(inFile, corrections, obstacleTo);
  const ofWork = ofCorrections === "disputed" ? ofCorrections : (qm.pending ?? ofCorrections);
  const withdrawn = isUnwritten(inFile) && !wasAdded(history);
  const status = removed || withdrawn ? "removed" : qm.status;
  const waiting = isUnwritten(inFile) ? pendingOfAdded(source, ofWork) : ofWork;
  const planned = status === "open" ? plansOf(history) : [];
  const saidDone = status === "open" && saysItIsDone(qm) && !isKeptOpen(qm, events);
  return {
    ...qm,
    id,
    status,
    problems:
      doubt && !removed
        ? [...qm.problems, problem("doubtful-match", inFile, doubtText(doubt, english()))]
        : qm.problems,
    suggestion:
      status === "open" && qm.suggestion && !isDismissed(qm.suggestion, events) ? qm.suggestion : null,
    pending: status === "removed" ? null : waiting,
    attention: withdrawn ? null : attentionOf(source, waiting, history),
    latestEvent: lastToArrive(history),
    ...(planned.length > 0 && { planned }),
    ...(saidDone && { saidDone }),
  };
}
