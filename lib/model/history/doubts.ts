import type { SourceQm } from "../qm/qm";
import type { QmSource } from "./qm-source";
export type Doubt = Pick<QmSource, "doubt" | "doubtOf">;

export const NO_DOUBT: Doubt = { doubt: null, doubtOf: null };

function described({ lead }: Pick<QmSource, "lead">): string {
  return `${lead.name} of ${lead.survey} ("${lead.description}")`;
}

/** For a lead that is listed as new. Only where people have worked on the other is anyone asked. */
export function mayBeOldLead(lead: SourceQm, old: QmSource, hasWork: boolean): Doubt {
  const doubt = `${lead.name} may be the lead that was ${described(old)}, whose history is at /qm/${old.id}. It is listed as a new lead; tick it or add a note to settle that`;
  return { doubt, doubtOf: hasWork ? old.id : null };
}

/** For a lead that keeps its id and its tick. */
export function mayBeAnotherLead(lead: SourceQm, old: Pick<QmSource, "id" | "lead">): Doubt {
  const change =
    lead.drawn && lead.description === old.lead.description
      ? "is now drawn elsewhere"
      : "now reads quite differently";
  const doubt = `${lead.name} keeps the tick of ${described(old)}, but ${change}. Reopen it if it is another lead, else add a note`;
  return { doubt, doubtOf: old.id };
}

/** For a lead that was added on the site, when someone else has added one much like it. */
export function mayBeAddedTwice(lead: SourceQm, other: Pick<QmSource, "id" | "lead">): Doubt {
  const doubt = `${lead.name}, of grade ${lead.grade}, may be the same lead as ${described(other)}, of grade ${other.lead.grade}, at /qm/${other.id}. It is not written until someone decides`;
  return { doubt, doubtOf: other.id };
}
