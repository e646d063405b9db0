import { type Markup, markup } from "../../base/markup";
import { marked } from "../../base/words/marked";
import type { Words } from "../../base/words/words";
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

function image({ files }: PublishedPicture, size: PictureSize, alt: string): Markup {
  const { pixels } = PICTURE_SIZES[size];
  return markup`<img src="${UP}${files[size]}" alt="${alt}" width="${pixels}" height="${pixels}" loading="lazy">`;
}

function routeText({ whereabouts: { route }, surveys }: DrawnLead, words: Words): Markup | false {
  if (route === null) return false;
  const steps = surveys.map((survey) => lastLevels(survey, 1)).join(" → ");
  const from = marked(words, "published.routeFrom", {
    b: (text) => markup`<b>${text}</b>`,
    entrance: lastLevels(route.entrance, 2),
  });
  return markup`<p class="route">${from}${steps !== "" && `: ${steps}`}</p>`;
}

/** A lead has one address, on the page of its own cave, and a system's page links there. */
function link({ qm }: DrawnLead, anchor: string, pageCave: string, words: Words): Markup {
  const isAtHome = qm.cave === pageCave;
  const page = isAtHome ? "" : UP + cavePageFile(qm.cave);
  return markup`<a class="link"${isAtHome && markup` id="${anchor}"`} href="${page}#${encodeURIComponent(anchor)}" aria-label="${words.t("published.linkTo", { lead: qmLabel(qm) })}">${words.t("published.link")}</a>`;
}

/** What a published lead has beyond the usual entry: its picture, its route in words, and its link. */
export function leadExtras(
  lead: DrawnLead,
  { anchor, shown, caveName }: LeadExtras,
  pageCave: string,
  words: Words,
): Markup {
  const route = routeText(lead, words);
  const title =
    shown && route
      ? words.t("published.pictureAndRoute")
      : shown
        ? words.t("published.picture")
        : route && words.t("published.route");
  const full =
    shown !== null &&
    markup`${image(shown, "full", describePicture(shown.picture, words))}<p>${pictureKey([shown.picture], words)}</p>`;
  const details =
    title !== false &&
    markup`<details><summary>${shown !== null && image(shown, "thumb", "")}${title}</summary>${route}${full}</details>`;
  const cave =
    lead.qm.cave !== pageCave &&
    markup`<p class="lead-facts">${words.t("published.inCave", { cave: caveName })}</p>`;
  return markup`${cave}<div class="more">${details}${link(lead, anchor, pageCave, words)}</div>`;
}
