import type { Qm } from "../../model/qm/qm";
import { lastLevel } from "../../model/survey/names";
import type { Evidence } from "./evidence";
import type { Order } from "./links";

const MOST_NAMED = 3;

function when(order: Order, date: string | null): string {
  if (order === "after") return `surveyed later (${date})`;
  if (order === "same-day") return "surveyed the same day";
  if (order === "before") return `dated earlier that year (${date})`;
  return date ? `dated ${date} and so perhaps not later` : "which has no date";
}

function someOf(names: string[], count: number): string {
  return names.join(", ") + (count > names.length ? ` and ${count - names.length} more` : "");
}

/** The evidence in words, with what speaks against it. `neighbours` are the open QMs of the station, `qm` included. */
export function reasonFor(qm: Qm, best: Evidence, others: Evidence[], neighbours: readonly Qm[]): string {
  const { survey, order, byLeg, onlyWayIn, arrives, shared, named } = best;
  const cave = survey.cave && survey.cave !== qm.cave ? ` of cave ${survey.cave}` : "";
  const tie = byLeg ? "has a leg to this QM's station" : "is tied to this QM's station";
  let how = "";
  if (shared > 1) how = `, one of ${shared} where the two surveys meet`;
  else if (onlyWayIn) how = ", and to no older survey elsewhere";
  else if (arrives) how = ", arriving from another survey";
  const sentences = [`Survey ${lastLevel(survey.name)}${cave}, ${when(order, survey.date)}, ${tie}${how}.`];

  if (named) sentences.push("The description names it.");
  if (others.length > 0) {
    const names = others.slice(0, MOST_NAMED).map((other) => lastLevel(other.survey.name));
    sentences.push(`Also tied there: ${someOf(names, others.length)}.`);
  }
  if (neighbours.length > 1) {
    const rivals = neighbours.slice(0, MOST_NAMED + 1).filter((other) => other !== qm);
    const names = rivals.slice(0, MOST_NAMED).map(({ name, grade, survey: own }) => {
      const full = own === qm.survey ? name : `${lastLevel(own)} ${name}`;
      return grade ? `${full} (${grade})` : full;
    });
    sentences.push(
      `It may have pushed another lead at that station: ${someOf(names, neighbours.length - 1)}.`,
    );
  }
  return sentences.join(" ");
}
