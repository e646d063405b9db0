import { type Markup, markup } from "../../base/markup";
import { marked } from "../../base/words/marked";
import type { Words } from "../../base/words/words";
import { metres } from "../../model/geometry/wording";
import { type Rope, ropeOf } from "../../model/kinds/rope";
import type { Qm } from "../../model/qm/qm";
import { bold } from "./bold";

function ropeFor(qm: Qm): Rope | null {
  return qm.status === "open" ? ropeOf(qm) : null;
}

function sum(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total + length, 0);
}

/** "p20, needs a 30m rope" takes one rope, not two. It is 0 where no length is given. */
function lengthOf({ pitches, ropes }: Rope): number {
  return Math.max(sum(pitches), sum(ropes));
}

/** The rope that one lead mentions. */
export function leadRope(qm: Qm, words: Words): Markup | false {
  const rope = ropeFor(qm);
  if (!rope) return false;
  const { pitches, ropes } = rope;
  const listed = (lengths: number[]): string => lengths.map((length) => metres(length, words)).join(" + ");
  const withPitches = ropes.length > 0 ? "trip.ropePitchesAsked" : "trip.ropePitches";
  const withoutPitches = ropes.length > 0 ? "trip.ropeAsked" : "trip.ropeNoLength";
  const values = { b: bold, count: pitches.length, pitches: listed(pitches), ropes: listed(ropes) };
  return markup`<p class="lead-facts">${marked(words, pitches.length > 0 ? withPitches : withoutPitches, values)}</p>`;
}

/** The rope that all the leads of a page mention. */
export function tripRope(leads: readonly { number: number; qm: Qm }[], words: Words): Markup | false {
  const roped = leads.flatMap(({ number, qm }) => {
    const rope = ropeFor(qm);
    return rope ? [{ number, length: lengthOf(rope) }] : [];
  });
  if (roped.length === 0) return false;
  const numbers = (some: typeof roped): string => some.map(({ number }) => number).join(", ");
  const measured = roped.filter(({ length }) => length > 0);
  const unmeasured = roped.filter(({ length }) => length === 0);
  const withLengths = unmeasured.length > 0 ? "trip.ropeSumPartial" : "trip.ropeSum";
  const total = words.t(measured.length > 0 ? withLengths : "trip.ropeSumUnknown", {
    length: metres(sum(measured.map(({ length }) => length)), words),
    count: measured.length,
    leads: numbers(measured),
    otherCount: unmeasured.length,
    others: numbers(unmeasured),
  });
  return markup`<p class="trip-notice"><b>${total}</b> ${words.t("trip.ropeCaveat")}</p>`;
}
