import { NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import type { Db } from "../../store/database/client";
import { findQm } from "../../store/queries/qms";
import { parseEventRequest } from "../recording/event-request";
import { recordEvent } from "../recording/record";

/** Undoes the adding of a photo, unless someone has already. */
export async function removePhoto(db: Db, qmId: string, photoId: string, by: unknown): Promise<void> {
  const undo = parseEventRequest({ type: "undo", by, undoes: photoId });
  const history = (await findQm(db, qmId))?.events ?? [];
  if (!history.some(({ id, type }) => id === photoId && type === "photo"))
    throw new NotFoundError("this QM has no such photo", phrase("refusal.photo.gone"));
  if (!history.some(({ undoes }) => undoes === photoId)) await recordEvent(db, qmId, undo);
}
