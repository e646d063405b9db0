import type { ReactNode } from "react";
import { photoCredit, photoUrl } from "@/lib/model/photos/photo";
import { qmLabel } from "@/lib/model/qm/wording";
import type { TripCave } from "@/lib/output/trip/trip";
import { siteDatabase } from "@/lib/store/database/site";
import { photosOf } from "@/lib/store/queries/photos";
import { getWords } from "../_words/request";
import { OptionalPages } from "./optional-pages";

/** The photos of a trip's leads, under the numbers that they have on the plan. They cost ink, so they are asked for. */
export async function TripPhotos({ caves }: { caves: readonly TripCave[] }): Promise<ReactNode> {
  const words = await getWords();
  const figures: ReactNode[] = [];
  for (const { number, qm } of caves.flatMap(({ leads }) => leads)) {
    for (const photo of await photosOf(siteDatabase(), qm.id)) {
      figures.push(
        <figure key={photo.id}>
          <figcaption>
            <b className="trip-number">{number}</b> {qmLabel(qm)} ({photoCredit(photo, words)})
          </figcaption>
          <img src={photoUrl(photo)} alt={words.t("photo.ofLead", { number })} />
        </figure>,
      );
    }
  }
  if (figures.length === 0) return null;
  return (
    <OptionalPages
      offer={words.t("photo.addToSheet", { count: figures.length })}
      withdrawal={words.t("photo.leaveOut")}
    >
      <section className="trip-cave trip-photos" aria-label={words.t("photo.title")}>
        {figures}
      </section>
    </OptionalPages>
  );
}
