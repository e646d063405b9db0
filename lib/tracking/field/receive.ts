import { ConflictError, NotFoundError, UserError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { type Said, told } from "../../base/words/said";
import type { Words } from "../../base/words/words";
import type { Confirmation, LeadRef } from "../../model/field/change";
import type { Answer } from "../../model/field/send";
import { OWN_NOTES } from "../../model/history/own-notes";
import type { Db } from "../../store/database/client";
import { outageOf } from "../../store/database/outage";
import { qmWithId } from "../../store/queries/qms";
import { ownersOf } from "../../store/queries/work";
import { addPhoto, parsePhotoRequest } from "../photos/add-photo";
import { addLead, type LeadRequest, parseLeadRequest } from "../recording/add-lead";
import { parseEventRequest } from "../recording/event-request";
import type { Origin } from "../recording/new-event";
import { DISPUTED, recordEvent } from "../recording/record";
import { imageOf, parseChange, type ReceivedChange } from "./parse";

const GONE: Said = {
  message:
    "This lead has left the survey files. The server keeps your change with it: tell whoever keeps the data.",
  phrase: phrase("refusal.warning.gone"),
};

async function qmOfEvent(db: Db, eventId: string): Promise<string | undefined> {
  return (await ownersOf(db, [eventId])).get(eventId);
}

async function idOf(db: Db, lead: LeadRef): Promise<string> {
  const id = "id" in lead ? lead.id : await qmOfEvent(db, lead.addedBy);
  if (id === undefined)
    throw new ConflictError(
      "it is about a new lead that the server has not taken yet",
      phrase("refusal.leadNotTaken"),
    );
  return id;
}

/** Where the lead is there already, the change still leaves an event: later changes find the lead by it. */
async function add(db: Db, request: LeadRequest, origin: Origin): Promise<string> {
  const { id } = await addLead(db, request, origin.id);
  const again = {
    type: "note",
    by: request.by,
    day: request.day,
    note: OWN_NOTES.addedAgain,
  };
  if (!(await qmOfEvent(db, origin.id))) await recordEvent(db, id, parseEventRequest(again), origin);
  return id;
}

async function record(
  db: Db,
  change: ReceivedChange,
  words?: Words,
): Promise<Pick<Confirmation, "qmId" | "warning">> {
  const { by, day, deed, lead, basedOn } = change;
  const request = { ...deed, by, day, basedOn };
  if (deed.type === "add") return { qmId: await add(db, parseLeadRequest(request), change), warning: null };

  const qmId = await idOf(db, lead);
  if (!(await qmWithId(db, qmId)))
    throw new NotFoundError("the server does not know this lead", phrase("refusal.leadUnknown"));
  if (deed.type === "photo") {
    await addPhoto(db, qmId, imageOf(change), parsePhotoRequest(request), change.id);
    return { qmId, warning: null };
  }
  const { warning } = await recordEvent(db, qmId, parseEventRequest(request), change, words);
  return { qmId, warning };
}

/** From how the lead stands, so that it is said again to someone whose first answer was lost. */
async function warningAbout(db: Db, qmId: string, words?: Words): Promise<string | null> {
  const qm = await qmWithId(db, qmId);
  if (qm?.status === "removed") return told(GONE, words);
  return qm?.attention === "disagreement" ? told(DISPUTED, words) : null;
}

/** Records a change from the field, unless it has come before. It is committed when this returns. */
export async function receiveChange(db: Db, change: ReceivedChange, words?: Words): Promise<Confirmation> {
  const { id } = change;
  // Asked first, since a change that was valid when it came may not be by now.
  const known = await qmOfEvent(db, id);
  const { qmId, warning } = known ? { qmId: known, warning: null } : await record(db, change, words);
  return { id, qmId, repeat: known !== undefined, warning: (await warningAbout(db, qmId, words)) ?? warning };
}

/** Answers as the site would, with no server between. */
export async function answerChange(db: Db, body: unknown): Promise<Answer> {
  try {
    return { confirmation: await receiveChange(db, parseChange(body)) };
  } catch (error) {
    if (error instanceof UserError && !outageOf(error)) return { refusal: error.message };
    throw error;
  }
}
