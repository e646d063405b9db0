import type { CorrectedFields } from "../qm/correctable";
import type { QmEvent } from "../qm/events";
import type { Resolution, SourceQm } from "../qm/qm";
import { lastLevel, shortStation } from "../survey/names";
/** What a QM's line says has become of it. */
export interface LineState extends Resolution {
  completion: string;
  /** Of the ticks and reopenings that were written back, oldest first. */
  receipts: string[];
}

/** The state in which every lead starts. */
export const UNTOUCHED: LineState = {
  status: "open",
  outcome: null,
  resolutionStation: null,
  completion: "",
  receipts: [],
};

export function lineStateOf(inFile: Omit<LineState, "receipts"> & Partial<LineState>): LineState {
  const { status, outcome, resolutionStation, completion, receipts = [] } = inFile;
  return { status, outcome, resolutionStation, completion, receipts };
}

export function resolutionOf({ type, outcome, resolutionStation }: QmEvent): Resolution {
  return { status: type === "tick" ? "completed" : "open", outcome, resolutionStation };
}

/** Without the outer levels, so that renaming a cave is no change. A dead end's station is only the lead's own. */
function pushedToKey({ outcome, resolutionStation }: Resolution): string {
  return outcome === "pushed" ? shortStation(resolutionStation ?? "").toLowerCase() : "";
}

/** Equal for two lines that say the same, in whichever database they were seen. */
export function stateKey(state: LineState): string {
  return JSON.stringify([state.status, state.outcome, pushedToKey(state), state.completion, state.receipts]);
}

/** Whether both can be true. A list says that a lead is completed but not how, and a tick may lack its station. */
export function agree(a: Resolution, b: Resolution): boolean {
  if (a.status !== b.status) return false;
  if (a.outcome === null || b.outcome === null) return true;
  const [one, other] = [pushedToKey(a), pushedToKey(b)];
  return a.outcome === b.outcome && (one === "" || other === "" || one === other);
}

/** What a person reads to know which lead it is. It outlives a write-back, a new number and a renamed survey. */
export function gistOf({ grade: typed, mainGrade, nearestStation, description, drawn }: SourceQm): string {
  // Stored events have such a grade as `xc` in upper case.
  const grade = mainGrade ? typed.toUpperCase() : typed;
  return JSON.stringify([grade, lastLevel(nearestStation).toLowerCase(), description, drawn?.x, drawn?.y]);
}

/** The parts of a gist. */
export function readGist(gist: string): Required<CorrectedFields> & { place: string } {
  const [grade, nearestStation, description, ...place] = JSON.parse(gist) as [
    string,
    string,
    string,
    ...unknown[],
  ];
  return { grade, nearestStation, description, place: place.join() };
}
