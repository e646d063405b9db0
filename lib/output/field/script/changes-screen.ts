import { localDay } from "../../../base/local-day";
import { type Markup, markup } from "../../../base/markup";
import { changesFile } from "../../../model/field/changes-file";
import { type Queued, waiting } from "../../../model/field/queue";
import { deedText, progressOf, serverTime } from "../wording";
import { phone } from "./phone";
import { button, notify, type Screen } from "./screen";

/** Safari asks before it saves, and needs the file until then. */
const FILE_LIFE_MS = 10 * 60_000;

const LINKS: Record<typeof phone.link, string> = {
  trying: "Trying to reach the server…",
  reached: "The server is in reach.",
  "no-answer":
    "The server is out of reach. Open this page when you are back in range, and it sends by itself.",
  "signed-out": "The server is in reach, but you are signed out.",
};

/** Only for in range: a page on the home screen has no Back button with which to leave the browser's error page. */
const SITE_LINKS = markup`<div class="buttons"><a class="button" href="/hand-in">Hand in a file</a><a class="button" href="/">Go to the site</a></div>`;

export function changeLine(queued: Queued): Markup {
  const progress = progressOf(queued);
  return markup`<p class="change"><b class="${progress.toLowerCase()}">${progress}</b> ${deedText(queued.change.deed)}</p>`;
}

/** The server names fields as scripts know them. */
export function refusalLine(refusal: string): Markup {
  return markup`<p class="lead-warning">The server says: ${refusal.replace(/^(resolution|nearest)Station/, "the station")}</p>`;
}

function remedies({ change: { id, deed }, refusal, confirmation }: Queued): Markup | false {
  if (confirmation) return false;
  if (!refusal) return markup`<div class="buttons">${button("Take back", "take-back", id)}</div>`;
  return markup`${refusalLine(refusal)}<p class="lead-facts">It is kept, and tried again each time.</p>
<div class="buttons">${button("Mend", "mend", id, true)}${deed.type !== "add" && button("Put on another lead", "move", id)}${button("Discard", "take-back", id)}</div>`;
}

export function changeItem(queued: Queued, namesLead: boolean): Markup {
  const { about, by, day, deed } = queued.change;
  return markup`<li>${changeLine(queued)}${namesLead && markup`<p>${about}</p>`}
${deed.type === "photo" && markup`<img src="data:image/jpeg;base64,${deed.image}" alt="Photo by ${by}"><br>`}<small>${by}, ${day}</small>${remedies(queued)}</li>`;
}

export function changesScreen(): Screen {
  const { queued, link, receipt } = phone;
  const hasUnsent = waiting(queued).length > 0;
  const refusedFirst = [...queued].sort((a, b) => Number(!a.refusal) - Number(!b.refusal));
  const body = markup`<p role="status">${LINKS[link]}</p>
<div class="buttons">${button(hasUnsent ? "Send now" : "Refresh the copy", "send", "", true)}${hasUnsent && button("Save as a file", "save-file")}</div>
${queued.length > 0 ? markup`<ul>${refusedFirst.map((each) => changeItem(each, true))}</ul>` : markup`<p>Nothing waits on this phone. Ticks and notes are listed here until the server has them.</p>`}
${link === "reached" && SITE_LINKS}
${receipt ? markup`<p class="lead-facts">The copy is of ${serverTime(receipt)}.</p>` : false}`;
  return { title: "Changes", body };
}

/** The changes stay on the phone too. */
export function saveFile(): void {
  const changes = waiting(phone.queued).map(({ change }) => change);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([changesFile(changes)], { type: "application/json" }));
  link.download = `qmtrack-changes-${localDay()}-${changes.at(-1)?.id.slice(0, 4) ?? ""}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), FILE_LIFE_MS);
  notify(`Look for ${link.download} in your downloads, to hand in at /hand-in. The changes stay here too.`);
}
