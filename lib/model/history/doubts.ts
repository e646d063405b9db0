import { phrase, type Values } from "../../base/words/phrase";
import type { SourceQm } from "../qm/qm";
import { storedDoubt } from "./doubt-text";
import type { QmSource } from "./qm-source";

export type Doubt = Pick<QmSource, "doubt" | "doubtOf">;

export const NO_DOUBT: Doubt = { doubt: null, doubtOf: null };

function described({ name }: SourceQm, { id, lead }: Pick<QmSource, "id" | "lead">): Values {
  return { name, id, other: lead.name, survey: lead.survey, description: lead.description };
}

/** For a lead that is listed as new. Only where people have worked on the other is anyone asked. */
export function mayBeOldLead(lead: SourceQm, old: QmSource, hasWork: boolean): Doubt {
  const doubt = storedDoubt(phrase("doubt.oldLead", described(lead, old)));
  return { doubt, doubtOf: hasWork ? old.id : null };
}

/** For a lead that keeps its id and its tick. */
export function mayBeAnotherLead(lead: SourceQm, old: Pick<QmSource, "id" | "lead">): Doubt {
  const isRedrawn = lead.drawn && lead.description === old.lead.description;
  const doubt = storedDoubt(phrase(isRedrawn ? "doubt.redrawn" : "doubt.reworded", described(lead, old)));
  return { doubt, doubtOf: old.id };
}

/** For a lead that was added on the site, when someone else has added one much like it. */
export function mayBeAddedTwice(lead: SourceQm, other: Pick<QmSource, "id" | "lead">): Doubt {
  const values = { ...described(lead, other), grade: lead.grade, otherGrade: other.lead.grade };
  return { doubt: storedDoubt(phrase("doubt.addedTwice", values)), doubtOf: other.id };
}
