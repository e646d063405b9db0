import type { ReactNode } from "react";
import { useWords } from "#words";
import { type Photo, photoCredit, photoUrl } from "@/lib/model/photos/photo";
import { notUndone } from "@/lib/model/qm/events";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { photosOf } from "@/lib/store/queries/photos";
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { AddPhoto } from "./add-photo";
import { RemovePhoto } from "./remove-photo";

/** It links to the picture itself, which a phone can zoom into, turn and save. */
function Thumbnail({ photo, number }: { photo: Photo; number: number }): ReactNode {
  const words = useWords();
  return (
    <li>
      <a href={photoUrl(photo)}>
        <img
          src={photoUrl(photo, "small")}
          alt={words.t("photo.open", { number, by: photo.by })}
          loading="lazy"
        />
      </a>
      <p className="quiet">{photoCredit(photo, words)}</p>
      <RemovePhoto photo={photo} number={number} />
    </li>
  );
}

export async function Photos({ qm }: { qm: QmWithHistory }): Promise<ReactNode> {
  const words = await getWords();
  const photos = await photosOf(siteDatabase(), qm.id);
  const lacking = notUndone(qm.events).filter(({ type }) => type === "photo").length - photos.length;
  return (
    <section className="photos">
      <h2>{words.t("photo.title")}</h2>
      {photos.length > 0 && (
        <ul>
          {photos.map((photo, index) => (
            <Thumbnail key={photo.id} photo={photo} number={index + 1} />
          ))}
        </ul>
      )}
      {photos.length + lacking === 0 && <p className="quiet">{words.t("photo.none")}</p>}
      {lacking > 0 && (
        <p className="quiet">
          {rich(words, "photo.lacking", { count: lacking, code: (text) => <code>{text}</code> })}
        </p>
      )}
      <AddPhoto qmId={qm.id} label={qmLabel(qm)} />
    </section>
  );
}
