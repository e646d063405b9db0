import { type Markup, markup } from "../../../base/markup";
import type { Picture } from "../../../model/geometry/picture";
import { pictureSvg } from "../../drawing/picture";
import { pictureKey } from "../../drawing/picture-key";
import { words } from "../../page-parts/script/words";
import type { ShownLead } from "../shown-leads";

/** None once the phone has moved the lead to another station, as it would show the wrong place. */
function pictureOf({ picture, qm, asCopied }: ShownLead): Picture | null {
  return picture && qm.nearestStation === asCopied.nearestStation ? (JSON.parse(picture) as Picture) : null;
}

/** Only for a lead with no description, so that a slow phone draws no more than a list needs. */
export function thumbnail(lead: ShownLead): Markup | false {
  const picture = lead.qm.description ? null : pictureOf(lead);
  return (
    picture !== null && markup`<div class="thumbnail">${pictureSvg(picture, { size: "thumb" }, words)}</div>`
  );
}

export function largePicture(lead: ShownLead): Markup | false {
  const picture = pictureOf(lead);
  if (!picture) return false;
  return markup`<h2>${words.t("field.place")}</h2><div class="picture">${pictureSvg(picture, { size: "full" }, words)}</div><p class="lead-facts">${pictureKey([picture], words)}</p>`;
}
