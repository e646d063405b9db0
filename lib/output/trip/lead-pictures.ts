import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { describePicture, pictureSvg } from "../drawing/picture";
import { pictureKey } from "../drawing/picture-key";
import type { TripLead } from "./trip";

/** The leads' pictures under their numbers. Beside their entries they would be too small for station names. */
export function pictureGrid(leads: readonly TripLead[], words: Words): Markup | false {
  const pictured = leads.flatMap(({ number, picture }) => (picture ? { number, picture } : []));
  if (pictured.length === 0) return false;
  const figures = pictured.map(({ number, picture }) => {
    const title = words.t("trip.pictureTitle", { number, description: describePicture(picture, words) });
    const svg = pictureSvg(picture, { size: "full", title }, words);
    return markup`<li><b class="trip-number">${number}</b>${svg}</li>`;
  });
  return markup`<div class="trip-places"><h3>${words.t("trip.atTheLeads")} <small>${pictureKey(
    pictured.map(({ picture }) => picture),
    words,
  )}</small></h3>
<ol class="trip-pictures">${figures}</ol></div>`;
}
