import { type Markup, markup } from "../../base/markup";
import { metres } from "../../model/geometry/wording";
import { type Rope, ropeOf } from "../../model/kinds/rope";
import type { Qm } from "../../model/qm/qm";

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
export function leadRope(qm: Qm): Markup | false {
  const rope = ropeFor(qm);
  if (!rope) return false;
  const { pitches, ropes } = rope;
  const listed = (lengths: number[]): string => lengths.map((length) => metres(length)).join(" + ");
  const parts = [
    pitches.length > 0 && `${pitches.length > 1 ? "pitches" : "pitch"} of ${listed(pitches)}`,
    ropes.length > 0 && `asks for ${listed(ropes)}`,
  ].filter(Boolean);
  return markup`<p class="lead-facts"><b>Rope:</b> ${parts.join("; ") || "no length given"}</p>`;
}

/** The rope that all the leads of a page mention. */
export function tripRope(leads: readonly { number: number; qm: Qm }[]): Markup | false {
  const roped = leads.flatMap(({ number, qm }) => {
    const rope = ropeFor(qm);
    return rope ? [{ number, length: lengthOf(rope) }] : [];
  });
  if (roped.length === 0) return false;
  const named = (some: typeof roped): string =>
    `${some.length > 1 ? "leads" : "lead"} ${some.map(({ number }) => number).join(", ")}`;
  const measured = roped.filter(({ length }) => length > 0);
  const unmeasured = roped.filter(({ length }) => length === 0);
  const parts = [
    measured.length > 0 && `${metres(sum(measured.map(({ length }) => length)))} for ${named(measured)}`,
    unmeasured.length > 0 && `no length given for ${named(unmeasured)}`,
  ].filter(Boolean);
  return markup`<p class="trip-notice"><b>Rope mentioned: ${parts.join("; ")}.</b> This is only what the descriptions say, with nothing for rigging or for the way there.</p>`;
}
