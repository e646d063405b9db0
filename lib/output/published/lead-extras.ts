import { type Markup, markup } from "../../base/markup";
import type { Picture } from "../../model/geometry/picture";
import { lastLevels, qmLabel } from "../../model/qm/wording";
import { describePicture, PICTURE_SIZES, type PictureSize } from "../drawing/picture";
import { pictureKey } from "../drawing/picture-key";
import type { DrawnLead } from "../page-parts/plan-drawing";
import { cavePageFile, UP } from "./addresses";

export interface PublishedPicture {
  picture: Picture;
  files: Record<PictureSize, string>;
}

export interface LeadExtras {
  anchor: string;
  shown: PublishedPicture | null;
  caveName: string;
}

function image({ files }: PublishedPicture, size: PictureSize, words: string): Markup {
  const { pixels } = PICTURE_SIZES[size];
  return markup`<img src="${UP}${files[size]}" alt="${words}" width="${pixels}" height="${pixels}" loading="lazy">`;
}

function routeText({ whereabouts: { route }, surveys }: DrawnLead): Markup | false {
  const steps = surveys.map((survey) => lastLevels(survey, 1));
  return (
    route !== null &&
    markup`<p class="route"><b>Route</b> from ${lastLevels(route.entrance, 2)}${steps.length > 0 && `: ${steps.join(" → ")}`}</p>`
  );
}

/** A lead has one address, on the page of its own cave, and a system's page links there. */
function link({ qm }: DrawnLead, anchor: string, pageCave: string): Markup {
  const isAtHome = qm.cave === pageCave;
  const page = isAtHome ? "" : UP + cavePageFile(qm.cave);
  return markup`<a class="link"${isAtHome && markup` id="${anchor}"`} href="${page}#${encodeURIComponent(anchor)}" aria-label="Link to ${qmLabel(qm)}">Link</a>`;
}

/** What a published lead has beyond the usual entry: its picture, its route in words, and its link. */
export function leadExtras(
  lead: DrawnLead,
  { anchor, shown, caveName }: LeadExtras,
  pageCave: string,
): Markup {
  const route = routeText(lead);
  const title = shown && route ? "Picture and route" : shown ? "Picture" : route && "Route";
  const full =
    shown !== null &&
    markup`${image(shown, "full", describePicture(shown.picture))}<p>${pictureKey([shown.picture])}</p>`;
  const details =
    title !== false &&
    markup`<details><summary>${shown !== null && image(shown, "thumb", "")}${title}</summary>${route}${full}</details>`;
  const cave = lead.qm.cave !== pageCave && markup`<p class="lead-facts">In ${caveName}</p>`;
  return markup`${cave}<div class="more">${details}${link(lead, anchor, pageCave)}</div>`;
}
