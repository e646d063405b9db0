import { z } from "zod";
import { NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import type { Photo } from "../../model/photos/photo";
import { notUndone } from "../../model/qm/events";
import { type Db, inTransaction } from "../../store/database/client";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { savePicture } from "../../store/queries/photos";
import { lockSources, saveStandings } from "../../store/queries/sources";
import { personName, realDay } from "../recording/event-request";
import { newEvent } from "../recording/new-event";
import { validated } from "../recording/validated";
import { pictureFrom } from "./picture";

const photoRequest = z.object({ by: personName, day: realDay });

export type PhotoRequest = z.infer<typeof photoRequest>;

export function parsePhotoRequest(fields: unknown): PhotoRequest {
  return validated(photoRequest, fields);
}

/**
 * Adds a photo to a QM's history, in one transaction with its picture. A repeat is known by `eventId`, which a change
 * from the field brings, or else by the QM having that very picture.
 */
export async function addPhoto(
  db: Db,
  qmId: string,
  sent: Buffer,
  { by, day }: PhotoRequest,
  eventId?: string,
): Promise<Photo> {
  const picture = await pictureFrom(sent);
  return inTransaction(db, async (tx) => {
    const [source] = await lockSources(tx, [qmId]);
    if (!source)
      throw new NotFoundError(`there is no QM with the id "${qmId}"`, phrase("refusal.noQm", { id: qmId }));
    const history = (await historiesOf(tx, [qmId])).get(qmId) ?? [];
    await savePicture(tx, picture);

    let event = eventId
      ? history.find(({ id }) => id === eventId)
      : notUndone(history).find(({ photo }) => photo === picture.digest);
    if (!event) {
      event = newEvent(source.lead, history, {
        type: "photo",
        source: "app",
        by,
        photo: picture.digest,
        ...(day && { day }),
        ...(eventId && { id: eventId }),
      });
      await appendEvents(tx, [{ qmId, event }]);
      await saveStandings(tx, [{ source, history: [...history, event] }]);
    }
    return { id: event.id, qmId, by: event.by, at: event.at, day: event.day };
  });
}
