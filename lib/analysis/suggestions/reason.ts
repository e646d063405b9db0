import { type Phrase, phrase } from "../../base/words/phrase";
import type { Qm } from "../../model/qm/qm";
import { lastLevel } from "../../model/survey/names";
import type { Evidence } from "./evidence";

const MOST_NAMED = 3;

function when({ order, survey }: Evidence): string {
  if (order === "after" || order === "before") return order;
  if (order === "same-day") return "sameDay";
  return survey.date ? "perhaps" : "undated";
}

function how({ shared, onlyWayIn, arrives }: Evidence): string {
  if (shared > 1) return "shared";
  if (onlyWayIn) return "onlyWayIn";
  return arrives ? "arrives" : "plain";
}

function someOf(names: string[], count: number): { names: string; more: number } {
  return { names: names.join(", "), more: count - names.length };
}

/** The evidence, with what speaks against it. `neighbours` are the open QMs of the station, `qm` included. */
export function reasonFor(qm: Qm, best: Evidence, others: Evidence[], neighbours: readonly Qm[]): Phrase[] {
  const { survey, byLeg, shared, named } = best;
  const sentences = [
    phrase("reason.tied", {
      survey: lastLevel(survey.name),
      where: survey.cave && survey.cave !== qm.cave ? "otherCave" : "here",
      cave: survey.cave ?? "",
      when: when(best),
      date: survey.date ?? "",
      tie: byLeg ? "leg" : "equate",
      how: how(best),
      shared,
    }),
  ];

  if (named) sentences.push(phrase("reason.named"));
  if (others.length > 0) {
    const names = others.slice(0, MOST_NAMED).map((other) => lastLevel(other.survey.name));
    sentences.push(phrase("reason.alsoTied", someOf(names, others.length)));
  }
  if (neighbours.length > 1) {
    const rivals = neighbours.slice(0, MOST_NAMED + 1).filter((other) => other !== qm);
    const names = rivals.slice(0, MOST_NAMED).map(({ name, grade, survey: own }) => {
      const full = own === qm.survey ? name : `${lastLevel(own)} ${name}`;
      return grade ? `${full} (${grade})` : full;
    });
    sentences.push(phrase("reason.rivals", someOf(names, neighbours.length - 1)));
  }
  return sentences;
}
