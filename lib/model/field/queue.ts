import { randomId } from "../../base/random-id";
import type { Words } from "../../base/words/words";
import type { Confirmation, Deed, FieldChange, LeadRef } from "./change";

/** A change on a phone. It waits until it has a `confirmation`, and then stays until the phone's copy shows it. */
export interface Queued {
  change: FieldChange;
  confirmation?: Confirmation;
  /** Why the server would not take it, the last time that it was sent. */
  refusal?: string;
}

/** Where a phone keeps its changes, oldest first. */
export interface Queue {
  read(): Promise<Queued[]>;
  /** Reads and writes in one step, so that neither a second tab nor an answer from the server overwrites a new change. */
  update(revise: (queued: Queued[]) => Queued[]): Promise<void>;
}

/** A lead as the person saw it when they began. */
export interface SeenLead {
  lead: LeadRef;
  about: string;
  basedOn: string | null;
  /** What `changesTo` gave then. */
  earlier: readonly Queued[];
}

export type Maker = Pick<FieldChange, "by" | "day">;

export function waiting(queued: readonly Queued[]): Queued[] {
  return queued.filter(({ confirmation }) => !confirmation);
}

/** The same for every way of naming one lead: a new lead has an id once the server has confirmed it. */
export function leadKey(lead: LeadRef, queued: readonly Queued[]): string {
  if ("id" in lead) return lead.id;
  return queued.find(({ change }) => change.id === lead.addedBy)?.confirmation?.qmId ?? lead.addedBy;
}

/** The phone's changes to a lead, oldest first. */
export function changesTo(lead: LeadRef, queued: readonly Queued[]): Queued[] {
  const key = leadKey(lead, queued);
  return queued.filter(({ change }) => leadKey(change.lead, queued) === key);
}

export function changeTo(
  { lead, about, basedOn, earlier }: SeenLead,
  deed: Exclude<Deed, { type: "add" }>,
  maker: Maker,
): FieldChange {
  const follows = earlier.map(({ change }) => change.id);
  return { id: randomId(), ...maker, deed, lead, about, basedOn, follows };
}

export function newLead(deed: Extract<Deed, { type: "add" }>, maker: Maker): FieldChange {
  const id = randomId();
  const about = `a new lead in ${deed.survey}`;
  return { id, ...maker, deed, lead: { addedBy: id }, about, basedOn: null, follows: [] };
}

/** Names a change's lead. The `about` of a new lead is stored in English. */
export function aboutText({ deed, about }: Pick<FieldChange, "deed" | "about">, words: Words): string {
  const survey = deed.type === "add" && deed.survey;
  return typeof survey === "string" ? words.t("handIn.newLeadIn", { survey }) : about;
}

/** A waiting change, and the others that cannot stand without it: those to the lead that it adds. */
export function goingWith(id: string, queued: readonly Queued[]): Queued[] {
  const unsent = waiting(queued);
  if (!unsent.some(({ change }) => change.id === id)) return [];
  return unsent.filter(({ change }) => change.id === id || leadKey(change.lead, queued) === id);
}

/**
 * Mends a change that was refused. It gets a new id, because the server may have taken the old one meanwhile from a
 * saved file, and would then drop the mended one as a repeat.
 */
export function withMended(
  queued: readonly Queued[],
  refused: FieldChange,
  mend: Partial<Pick<FieldChange, "deed" | "lead" | "about" | "basedOn">>,
): Queued[] {
  const id = randomId();
  const repointed = (change: FieldChange): FieldChange => ({
    ...change,
    lead: "addedBy" in change.lead && change.lead.addedBy === refused.id ? { addedBy: id } : change.lead,
    follows: change.follows.includes(refused.id) ? [...change.follows, id] : change.follows,
  });
  const mended = {
    change: { ...repointed({ ...refused, ...mend }), id, follows: [...refused.follows, refused.id] },
  };
  const isStillWaiting = waiting(queued).some(({ change }) => change.id === refused.id);
  if (!isStillWaiting) return [...queued, mended];
  return queued.map((each) =>
    each.change.id === refused.id ? mended : { ...each, change: repointed(each.change) },
  );
}
