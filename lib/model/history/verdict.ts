import { isDecision, notUndone } from "../qm/events";
import type { SourceQm } from "../qm/qm";
import type { Side } from "../qm/tracked";
import { Fact, Knowledge } from "./knowledge";
import { agree, lineStateOf, UNTOUCHED } from "./line-state";
import { isOfFormat1, type LoggedEvent, publicEvent } from "./logged-event";
/** What a QM's history comes to. With neither a decision nor sides, its line decides. */
export interface Verdict {
  /** The person's tick or reopening that stands, and that the files are to be told of. */
  decision: LoggedEvent | null;
  /** Decisions that disagree, none of which knew of the others. */
  sides: Side[];
}

const LINE_DECIDES: Verdict = { decision: null, sides: [] };

function disagreement(facts: readonly Fact[]): Verdict {
  const sides = facts.map(({ says: { receipts, ...says }, event }) => ({
    ...says,
    event: event && publicEvent(event),
  }));
  return { decision: null, sides };
}

/** A patch can arrive after what it holds was undone. The undo then decides that the line go back to what it was. */
function undoAsDecision(knowledge: Knowledge, history: readonly LoggedEvent[]): LoggedEvent | null {
  const undone = knowledge.undoneBehind(knowledge.line.says);
  const undo = undone && history.find(({ undoes }) => undoes === undone.id);
  // In format 1 such a patch did overrule the undo, and what it overruled then stays so.
  const arrival = history.findLast((event) => event.source === "file" && isDecision(event));
  if (!undone || !undo || (arrival && isOfFormat1(arrival))) return null;

  const passed = new Set([undone]);
  for (const { was } of passed) {
    const earlier = was && knowledge.undoneBehind(was);
    if (earlier) passed.add(earlier);
  }
  const { status, outcome, resolutionStation, completion } = [...passed].at(-1)?.was ?? UNTOUCHED;
  if (status === "open") return { ...undo, type: "reopen", was: undone.was };
  return {
    ...undo,
    type: "tick",
    was: undone.was,
    outcome: outcome ?? "pushed",
    resolutionStation,
    note: completion || null,
  };
}

/** A decision is overruled only by someone who could have known of it. */
export function verdictOf(inFile: SourceQm, history: readonly LoggedEvent[]): Verdict {
  const onSite = (event: LoggedEvent): boolean => event.source === "app" && isDecision(event);
  if (!history.some(onSite)) return LINE_DECIDES;
  const knowledge = new Knowledge(lineStateOf(inFile), history);
  const standing = knowledge.standing();

  const decisions = standing.flatMap(({ kind, event }) => (kind === "decision" && event ? event : []));
  if (decisions.length > 0) {
    const agreed = standing.every((a) => standing.every((b) => agree(a.says, b.says)));
    const fullest = decisions.findLast(({ resolutionStation }) => resolutionStation) ?? decisions.at(-1);
    return agreed ? { decision: fullest ?? null, sides: [] } : disagreement(standing);
  }

  const undo = undoAsDecision(knowledge, history);
  if (undo) return { decision: undo, sides: [] };
  if (!notUndone(history).some(onSite)) return LINE_DECIDES;
  // The site was overruled by hand. If that edit has left the line, it may have been taken back, or only stashed.
  const gone = standing.filter(({ says }) => says.status !== inFile.status);
  return gone.length > 0 ? disagreement([...gone, knowledge.line]) : LINE_DECIDES;
}
