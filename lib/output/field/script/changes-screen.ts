import { localDay } from "../../../base/local-day";
import { type Markup, markup } from "../../../base/markup";
import { changesFile } from "../../../model/field/changes-file";
import { aboutText, type Queued, waiting } from "../../../model/field/queue";
import { words } from "../../page-parts/script/words";
import { deedText, progressOf, serverTime } from "../wording";
import { phone } from "./phone";
import { button, notify, type Screen } from "./screen";

/** Safari asks before it saves, and needs the file until then. */
const FILE_LIFE_MS = 10 * 60_000;

/** Only for in range: a page on the home screen has no Back button with which to leave the browser's error page. */
const SITE_LINKS = markup`<div class="buttons"><a class="button" href="/hand-in">${words.t("field.handIn")}</a><a class="button" href="/">${words.t("field.toSite")}</a></div>`;

export function changeLine(queued: Queued): Markup {
  const progress = progressOf(queued);
  return markup`<p class="change"><b class="${progress}">${words.t(`field.progress.${progress}`)}</b> ${deedText(queued.change.deed, words)}</p>`;
}

export function refusalLine(refusal: string): Markup {
  return markup`<p class="lead-warning">${words.t("field.serverSays", { reason: refusal })}</p>`;
}

function remedies({ change: { id, deed }, refusal, confirmation }: Queued): Markup | false {
  if (confirmation) return false;
  if (!refusal)
    return markup`<div class="buttons">${button(words.t("field.takeBack"), "take-back", id)}</div>`;
  return markup`${refusalLine(refusal)}<p class="lead-facts">${words.t("field.keptAndRetried")}</p>
<div class="buttons">${button(words.t("field.mend"), "mend", id, true)}${deed.type !== "add" && button(words.t("field.move"), "move", id)}${button(words.t("field.discard"), "take-back", id)}</div>`;
}

export function changeItem(queued: Queued, namesLead: boolean): Markup {
  const { by, day, deed } = queued.change;
  return markup`<li>${changeLine(queued)}${namesLead && markup`<p>${aboutText(queued.change, words)}</p>`}
${deed.type === "photo" && markup`<img src="data:image/jpeg;base64,${deed.image}" alt="${words.t("field.photoBy", { by })}"><br>`}<small>${by}, ${words.date(day)}</small>${remedies(queued)}</li>`;
}

export function changesScreen(): Screen {
  const { queued, link, receipt } = phone;
  const hasUnsent = waiting(queued).length > 0;
  const refusedFirst = [...queued].sort((a, b) => Number(!a.refusal) - Number(!b.refusal));
  const body = markup`<p role="status">${words.t(`field.link.${link}`)}</p>
<div class="buttons">${button(hasUnsent ? words.t("field.sendNow") : words.t("field.refresh"), "send", "", true)}${hasUnsent && button(words.t("field.saveFile"), "save-file")}</div>
${queued.length > 0 ? markup`<ul>${refusedFirst.map((each) => changeItem(each, true))}</ul>` : markup`<p>${words.t("field.nothingWaits")}</p>`}
${link === "reached" && SITE_LINKS}
${receipt ? markup`<p class="lead-facts">${words.t("field.copyOf", { time: serverTime(receipt, words) })}</p>` : false}`;
  return { title: words.t("field.changes"), body };
}

/** The changes stay on the phone too. */
export function saveFile(): void {
  const changes = waiting(phone.queued).map(({ change }) => change);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([changesFile(changes)], { type: "application/json" }));
  link.download = `qmtrack-changes-${localDay()}-${changes.at(-1)?.id.slice(0, 4) ?? ""}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), FILE_LIFE_MS);
  notify(words.t("field.fileSaved", { file: link.download }));
}
