import { type Edit, readsSame, valuesOfEdits } from "../../model/history/edits";
import { correctionReceiptOf } from "../../model/history/receipt";
import type { Recognisable } from "../../model/likeness/traits";
import { CORRECTABLE, type Correctable } from "../../model/qm/correctable";

export interface KnownLead<L extends Recognisable = Recognisable> {
  lead: L;
  removed: boolean;
  /** What people have corrected in it on the site. */
  edits?: readonly Edit[];
}

function isAtHome(known: Recognisable, found: Recognisable): boolean {
  const isSameSurvey = known.cave === found.cave && known.survey === found.survey;
  const isSamePoint = known.drawn?.x === found.drawn?.x && known.drawn?.y === found.drawn?.y;
  return known.format === found.format && (known.file === found.file || isSameSurvey) && isSamePoint;
}

function readAlike(one: Recognisable, other: Recognisable): boolean {
  return isAtHome(one, other) && CORRECTABLE.every((field) => readsSame(field, one[field], other[field]));
}

/** Whether the value is the one that the line had, or one that a correction puts there or found there. */
function isExpected(field: Correctable, { lead, edits = [] }: KnownLead, found: Recognisable): boolean {
  return [lead[field], ...valuesOfEdits(field, edits)].some((value) => readsSame(field, value, found[field]));
}

/** A receipt that is left behind by a deleted line passes to the line above, so only a new one counts. */
function hasNewReceipt({ lead, edits = [] }: KnownLead, found: Recognisable): boolean {
  const isNew = (receipt: string): boolean =>
    !!found.corrections?.includes(receipt) && !lead.corrections?.includes(receipt);
  return found.corrections !== undefined && edits.map(correctionReceiptOf).some(isNew);
}

/** Narrows the candidates by each test that some of them pass, and gives the one that is left. */
function onlyOne<T>(candidates: readonly T[], ...tests: ((candidate: T) => boolean)[]): T | undefined {
  const left = tests.reduce((some, test) => (some.some(test) ? some.filter(test) : some), candidates);
  return left.length === 1 ? left[0] : undefined;
}

function rewordedAs(
  entry: KnownLead,
  known: readonly KnownLead[],
  found: readonly Recognisable[],
): Recognisable | undefined {
  const { lead } = entry;
  const hasItsName = ({ name }: Recognisable): boolean => name === lead.name;
  const isAsExpected = (each: Recognisable): boolean =>
    CORRECTABLE.every((field) => isExpected(field, entry, each));
  const receipted = found.filter(
    (each) => hasNewReceipt(entry, each) && (hasItsName(each) || isExpected("nearestStation", entry, each)),
  );
  if (receipted.length > 0) return onlyOne(receipted, isAsExpected, hasItsName);

  // With no receipt it must be a wording that the other leads do not account for.
  const others = known.filter((other) => other !== entry && !other.removed);
  const isSpare = (wording: Recognisable): boolean =>
    found.filter((each) => readAlike(each, wording)).length >
    others.filter((other) => readAlike(other.lead, wording)).length;
  if (isSpare(lead)) return undefined;
  const candidates = found.filter((each) => isAtHome(lead, each) && isAsExpected(each) && isSpare(each));
  return onlyOne(candidates, hasItsName, ({ line }) => line === lead.line);
}

/**
 * The known lead of each found one whose line has gained corrections that were made on the site, or lost them again.
 * Its grade, its words and its station may all have changed, so no likeness could tell.
 */
export function pairCorrected<K extends KnownLead>(
  known: readonly K[],
  found: readonly Recognisable[],
): Map<Recognisable, K> {
  const pairs = new Map<Recognisable, K>();
  const corrected = known.filter(({ edits }) => edits?.length);
  for (const entry of corrected.toSorted((a, b) => Number(a.removed) - Number(b.removed))) {
    const taken = new Set(pairs.values());
    const lead = rewordedAs(
      entry,
      known.filter((each) => !taken.has(each)),
      found.filter((each) => !pairs.has(each)),
    );
    if (lead) pairs.set(lead, entry);
  }
  return pairs;
}
