import { randomUUID } from "node:crypto";
import { z } from "zod";
import { ConflictError, NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { REMARK_DECISIONS, type RemarkDecision } from "../../model/history/remark-decision";
import { sourceLineOf } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { appendRemarkDecisions } from "../../store/queries/remark-decisions";
import { type DecidedRemark, decidedRemarks } from "../../store/queries/unlisted";
import { type LeadRequest, parseLeadRequest, placed, storeLead } from "./add-lead";
import { personName } from "./event-request";
import { validated } from "./validated";

const decisionRequest = z.object(
  { type: z.enum(REMARK_DECISIONS, "must be accept, dismiss or bring-back"), by: personName },
  "the body must be a JSON object",
);

export type DecisionRequest =
  { type: "dismiss" | "bring-back"; by: string } | { type: "accept"; by: string; lead: LeadRequest };

export function parseDecisionRequest(body: unknown): DecisionRequest {
  const { type, by } = validated(decisionRequest, body);
  return type === "accept" ? { type, by, lead: parseLeadRequest(body) } : { type, by };
}

export interface Decided {
  /** The lead that an accepted remark became. */
  qm: TrackedQm | null;
  /** The event that added that lead. Undoing it brings the remark back. */
  addEvent: string | null;
}

type Links = Partial<Pick<RemarkDecision, "addEvent" | "undoes">>;

/** What to record. A request that changes nothing, as when it is sent twice, records nothing. */
async function carryOut(
  tx: Tx,
  { lead, copies, dismissals, acceptances }: DecidedRemark,
  request: DecisionRequest,
): Promise<Decided & { records: Links[] }> {
  if (request.type !== "accept") {
    const dismissal = dismissals.length === 0 ? [{}] : [];
    const records = request.type === "dismiss" ? dismissal : dismissals.map(({ id }) => ({ undoes: id }));
    return { qm: null, addEvent: null, records };
  }
  const { qm, addEvent } = await storeLead(tx, request.lead, { madeFrom: sourceLineOf(lead) });
  if (acceptances.some((earlier) => earlier.addEvent === addEvent)) return { qm, addEvent, records: [] };
  if (acceptances.length >= copies)
    throw new ConflictError(
      `${acceptances[0]?.by} has made a lead of this remark already`,
      phrase("refusal.remarkTaken", { by: acceptances[0]?.by ?? "" }),
    );
  return { qm, addEvent, records: [{ addEvent }] };
}

/** Makes a lead of a possible one, dismisses it or brings it back. It is committed when this returns. */
export async function decideRemark(db: Db, id: string, request: DecisionRequest): Promise<Decided> {
  const { qm, addEvent } = await inTransaction(db, async (tx) => {
    await lockIngest(tx);
    const { remarks, index } = await decidedRemarks(tx);
    const remark = remarks.find(({ lead }) => lead.id === id);
    if (!remark)
      throw new NotFoundError(
        "there is no such possible lead: its remark may just have been edited",
        phrase("refusal.remarkGone"),
      );
    const { records, ...decided } = await carryOut(tx, remark, request);
    const { type, by } = request;
    const common = { type, by, at: new Date().toISOString(), remark: index.asSeen(remark) };
    await appendRemarkDecisions(
      tx,
      records.map((links) => ({ id: randomUUID(), ...common, addEvent: null, undoes: null, ...links })),
    );
    return decided;
  });
  return { qm: qm && (await placed(db, qm)), addEvent };
}
