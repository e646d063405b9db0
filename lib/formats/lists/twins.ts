import { problem } from "../../base/problems/problem";
import { groupsBy, type Key, LARGEST_GROUP } from "../../model/likeness/groups";
import { ALIKE, isDistinctive, likeness, type Traits, traitsOf } from "../../model/likeness/traits";
import type { SourceQm } from "../../model/qm/qm";

const NUMBER_IN_TEXT = /\b[A-Z]\d{4}-\w{1,20}-X?\d{1,5}\b/i;

const sameStation: Key = ({ lead }) => (lead.stationKnown ? [lead.nearestStation] : null);
const sameWords: Key = (traits) => (isDistinctive(traits) ? [traits.lead.cave, traits.text] : null);
/** A lead copied into a survey file often quotes its old number. */
const sameNumber: Key = ({ lead }) => {
  const number = NUMBER_IN_TEXT.exec(`${lead.name} ${lead.description}`)?.[0];
  return number ? [number.toUpperCase()] : null;
};

/** Attaches a problem to each QM of a list that seems to be in a survey file too. */
export function reportTwins(listed: readonly SourceQm[], surveyed: readonly SourceQm[]): void {
  const caves = new Set(listed.map((qm) => qm.cave));
  const qms = new Map<Traits, SourceQm>();
  const traits = (qm: SourceQm): Traits => {
    const own = traitsOf(qm, false);
    qms.set(own, qm);
    return own;
  };
  const sides = { known: surveyed.filter((qm) => caves.has(qm.cave)).map(traits), found: listed.map(traits) };
  const twins = new Map<Traits, Traits>();
  for (const key of [sameNumber, sameStation, sameWords])
    for (const { known, found } of groupsBy(sides, key))
      for (const entry of found) {
        const twin = known
          .slice(0, LARGEST_GROUP)
          .find((other) => key !== sameStation || likeness(entry, other) >= ALIKE);
        if (twin && !twins.has(entry)) twins.set(entry, twin);
      }

  for (const [entry, twin] of twins) {
    const [qm, other] = [qms.get(entry), qms.get(twin)];
    if (!qm || !other) continue;
    const message = `${qm.name} seems to be the same lead as ${other.name} at ${other.file}:${other.line}; both are listed, so delete one`;
    const text = qm.excerpt.lines[qm.line - qm.excerpt.firstLine];
    qm.problems.push(problem("listed-twice", { file: qm.file, line: qm.line, text }, message));
  }
}
