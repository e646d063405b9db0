import { isDecision } from "../qm/events";
import { decisionsOfFormat1 } from "./format-1";
import { agree, type LineState, resolutionOf, stateKey, UNTOUCHED } from "./line-state";
import { isOfFormat1, type LoggedEvent } from "./logged-event";
import { receiptOf } from "./receipt";
/** A person's tick or reopening, a state of the QM's line, or the moment at which an ingest saw the line change. */
export class Fact {
  /** What its author knew of. They also knew all that those facts' authors knew. */
  readonly knew = new Set<Fact>();

  constructor(
    readonly kind: "decision" | "state" | "sighting",
    readonly says: LineState,
    /** For a state, the change in the file that brought it, if one did. */
    public event: LoggedEvent | null,
  ) {}

  allKnown(): Set<Fact> {
    const known = new Set(this.knew);
    for (const fact of known) for (const earlier of fact.knew) known.add(earlier);
    return known;
  }
}

function saidBy(event: LoggedEvent): LineState {
  const completion = event.source === "file" ? (event.note ?? "") : "";
  return { ...resolutionOf(event), completion, receipts: event.receipts ?? [] };
}

function count(receipts: readonly string[], wanted: string): number {
  return receipts.filter((each) => each === wanted).length;
}

/** Whether a new state of the line was reached by editing an earlier one, as far as the two can show. */
function isEditOf(state: LineState, earlier: LineState, onlyFilesHadActed: boolean): boolean {
  if (!earlier.receipts.every((each) => state.receipts.includes(each))) return false;
  const onlyCorrected = state.status === earlier.status && state.outcome === earlier.outcome;
  return state.receipts.length > 0 || onlyFilesHadActed || onlyCorrected;
}

/**
 * Who could have known of what, in one QM's history. It depends on which events there are, not on the order in which
 * they came, so two databases with the same events know the same. A state of the line is one fact however often the
 * line returns to it.
 */
export class Knowledge {
  /** The state that the line is in now. */
  readonly line: Fact;
  private readonly states = new Map<string, Fact>();
  private readonly ofEvent = new Map<string, Fact>();
  private readonly echoes = new Map<Fact, Fact[]>();
  private readonly undone: Set<string | null>;

  constructor(line: LineState, history: readonly LoggedEvent[]) {
    this.undone = new Set(history.map(({ undoes }) => undoes));
    const ofFormat1 = this.addFormat1(history);
    const sightings = history
      .filter((event) => isDecision(event) && !isOfFormat1(event))
      .map((event) => this.add(event));
    this.line = this.state(line);
    this.linkEdits(sightings.filter(({ kind }) => kind === "sighting"));
    // Format 1 did not record the line, so its events knew every state that has not arrived since.
    for (const state of this.states.values()) if (!state.event) ofFormat1[0]?.knew.add(state);
    for (const state of this.states.values()) this.linkReceipts(state);
  }

  /** What was decided, on the site or by hand in a file, and not overruled by one who knew of it. Oldest first. */
  standing(): Fact[] {
    const decided = [...this.states.values(), ...this.ofEvent.values()].filter(
      (fact) => fact.kind !== "sighting" && !this.echoes.has(fact) && !this.isUndone(fact),
    );
    const known = new Map(decided.map((fact) => [fact, fact.allKnown()]));
    const overrules = (later: Fact, fact: Fact): boolean =>
      !!known.get(later)?.has(fact) && !known.get(fact)?.has(later);
    const order = ({ event }: Fact): string => (event ? `${event.at} ${event.id}` : "");
    return decided
      .filter((fact) => !decided.some((other) => overrules(other, fact)))
      .sort((a, b) => (order(a) < order(b) ? -1 : 1));
  }

  /** The decision that a state of the line is the write-back of, if that has since been taken back. */
  undoneBehind(state: LineState): LoggedEvent | undefined {
    const written = this.echoes.get(this.state(state)) ?? [];
    return written.every((fact) => this.isUndone(fact)) ? (written.at(-1)?.event ?? undefined) : undefined;
  }

  private isUndone({ kind, event }: Fact): boolean {
    return kind === "decision" && this.undone.has(event?.id ?? "");
  }

  private state(says: LineState): Fact {
    const key = stateKey(says);
    const fact = this.states.get(key) ?? new Fact("state", says, null);
    this.states.set(key, fact);
    return fact;
  }

  private add(event: LoggedEvent): Fact {
    const fact = new Fact(event.source === "app" ? "decision" : "sighting", saidBy(event), event);
    for (const earlier of (event.after ?? []).flatMap((id) => this.ofEvent.get(id) ?? []))
      fact.knew.add(earlier);
    if (event.was) fact.knew.add(this.state(event.was));
    this.ofEvent.set(event.id, fact);
    return fact;
  }

  /** Each that counted overrules those before it, whoever made it. The others are only steps in the chain. */
  private addFormat1(history: readonly LoggedEvent[]): Fact[] {
    const counted = new Set(decisionsOfFormat1(history));
    const chain: Fact[] = [];
    for (const event of history.filter((each) => isDecision(each) && isOfFormat1(each))) {
      const fromFile = counted.has(event) ? "state" : "sighting";
      const fact = new Fact(event.source === "app" ? "decision" : fromFile, saidBy(event), event);
      fact.knew.add(chain.at(-1) ?? this.state(UNTOUCHED));
      if (event.source === "file") fact.knew.add(this.state(fact.says));
      this.ofEvent.set(event.id, fact);
      chain.push(fact);
    }
    return chain;
  }

  /** A state is news only the first time that it is seen. It then replaces the states that it is an edit of. */
  private linkEdits(sightings: readonly Fact[]): void {
    const edits: [Fact, Fact[]][] = [];
    for (const sighting of sightings) {
      const state = this.state(sighting.says);
      const before = [...sighting.allKnown()];
      sighting.knew.add(state);
      if (before.includes(state)) continue;
      state.event ??= sighting.event;
      const onlyFilesHadActed = !before.some((fact) => fact.kind === "decision" && !this.isUndone(fact));
      const edited = before.filter(
        ({ kind, says }) => kind === "state" && isEditOf(state.says, says, onlyFilesHadActed),
      );
      edits.push([state, edited]);
    }
    for (const [state, edited] of edits) for (const earlier of edited) state.knew.add(earlier);
  }

  /** Whoever edits a line sees its receipts. A line that says what its last receipt says is only that decision's echo. */
  private linkReceipts(state: Fact): void {
    const { receipts } = state.says;
    const last = receipts.at(-1);
    if (last === undefined) return;
    for (const fact of this.ofEvent.values()) {
      if (fact.kind !== "decision" || !fact.event) continue;
      // A person may do the same thing twice in a day. The second receipt then stands below the first.
      const own = receiptOf(fact.event);
      const copy = count(fact.event.was?.receipts ?? [], own) + 1;
      if (count(receipts, own) < copy) continue;
      if (own === last && count(receipts, own) === copy && agree(state.says, fact.says))
        this.echoes.set(state, [...(this.echoes.get(state) ?? []), fact]);
      if (!fact.allKnown().has(state)) state.knew.add(fact);
    }
  }
}
