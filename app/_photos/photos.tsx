import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { type Photo, photoCredit, photoUrl } from "@/lib/model/photos/photo";
import { notUndone } from "@/lib/model/qm/events";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { photosOf } from "@/lib/store/queries/photos";
import { AddPhoto } from "./add-photo";
import { RemovePhoto } from "./remove-photo";

/** It links to the picture itself, which a phone can zoom into, turn and save. */
function Thumbnail({ photo, name }: { photo: Photo; name: string }): ReactNode {
  return (
    <li>
      <a href={photoUrl(photo)}>
        <img src={photoUrl(photo, "small")} alt={`Open ${name}`} loading="lazy" />
      </a>
      <p className="quiet">{photoCredit(photo)}</p>
      <RemovePhoto photo={photo} name={name} />
    </li>
  );
}

export async function Photos({ qm }: { qm: QmWithHistory }): Promise<ReactNode> {
  const photos = await photosOf(siteDatabase(), qm.id);
  const lacking = notUndone(qm.events).filter(({ type }) => type === "photo").length - photos.length;
  return (
    <section className="photos">
      <h2>Photos</h2>
      {photos.length > 0 && (
        <ul>
          {photos.map((photo, index) => (
            <Thumbnail key={photo.id} photo={photo} name={`photo ${index + 1} by ${photo.by}`} />
          ))}
        </ul>
      )}
      {photos.length + lacking === 0 && (
        <p className="quiet">None yet. Add a snapshot, or the page of the notebook.</p>
      )}
      {lacking > 0 && (
        <p className="quiet">
          {counted(lacking, "photo")} of this lead cannot be shown, because the backup that was restored here
          held no pictures. Restoring a <code>.zip</code> backup brings them.
        </p>
      )}
      <AddPhoto qmId={qm.id} label={qmLabel(qm)} />
    </section>
  );
}
