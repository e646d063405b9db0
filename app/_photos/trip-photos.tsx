import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { photoCredit, photoUrl } from "@/lib/model/photos/photo";
import { qmLabel } from "@/lib/model/qm/wording";
import type { TripCave } from "@/lib/output/trip/trip";
import { siteDatabase } from "@/lib/store/database/site";
import { photosOf } from "@/lib/store/queries/photos";
import { OptionalPages } from "./optional-pages";

/** The photos of a trip's leads, under the numbers that they have on the plan. They cost ink, so they are asked for. */
export async function TripPhotos({ caves }: { caves: readonly TripCave[] }): Promise<ReactNode> {
  const figures: ReactNode[] = [];
  for (const { number, qm } of caves.flatMap(({ leads }) => leads)) {
    for (const photo of await photosOf(siteDatabase(), qm.id)) {
      figures.push(
        <figure key={photo.id}>
          <figcaption>
            <b className="trip-number">{number}</b> {qmLabel(qm)} ({photoCredit(photo)})
          </figcaption>
          <img src={photoUrl(photo)} alt={`Photo of lead ${number}`} />
        </figure>,
      );
    }
  }
  if (figures.length === 0) return null;
  return (
    <OptionalPages
      offer={`Add ${counted(figures.length, "photo")} to the sheet`}
      withdrawal="Leave the photos out"
    >
      <section className="trip-cave trip-photos" aria-label="Photos">
        {figures}
      </section>
    </OptionalPages>
  );
}
