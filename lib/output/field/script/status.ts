import { type Markup, markup } from "../../../base/markup";
import { counted } from "../../../base/text/counted";
import { waiting } from "../../../model/field/queue";
import { FIELD_PATH } from "../addresses";
import { copyAge, deedText, waitingCount } from "../wording";
import { phone } from "./phone";
import { button } from "./screen";

const DAY_MS = 24 * 60 * 60 * 1000;

export function statusLine(): Markup {
  const { receipt, copy, queued, isLoaded } = phone;
  if (!isLoaded) return markup`Opening…`;
  const age = receipt && copy?.caves.length ? copyAge(receipt, Date.now()) : "No copy yet";
  const count = waiting(queued).length;
  return markup`<span>${age}</span> ${count > 0 ? markup`<b>${waitingCount(count)}</b>` : markup`<span>${waitingCount(0)}</span>`}`;
}

function alert(text: string, remedy: Markup | false = false): Markup {
  return markup`<div class="alert"><p>${text}</p>${remedy}</div>`;
}

/** Whatever needs a person, each with what to do about it. */
export function alerts(isOnChanges: boolean): Markup {
  const { storageFault, link, isPageKept, newerPage, receipt, copy, queued, warnings, moving } = phone;
  const refused = waiting(queued).filter(({ refusal }) => refusal).length;
  const isClockWrong = receipt !== undefined && Math.abs(receipt.byPhone - receipt.byServer) > DAY_MS;
  const missing = copy?.missing.join(", ") ?? "";
  return markup`${[
    storageFault !== null && alert(storageFault),
    link === "signed-out" &&
      alert(
        "You are signed out, so nothing can be sent. Your changes are kept.",
        markup`<a class="button primary" href="/login?next=${FIELD_PATH}">Sign in</a>`,
      ),
    !isPageKept &&
      alert(
        "This page is not saved on the phone yet, and will not open out of range.",
        button("Try again", "send"),
      ),
    newerPage !== null &&
      link === "reached" &&
      alert("There is a new version of this page. Your changes are kept.", button("Open it", "reload")),
    isClockWrong &&
      alert("This phone's date differs from the server's. Changes carry the phone's date: check it."),
    missing !== "" && alert(`The server no longer has ${missing}. Choose again under Caves.`),
    moving !== null &&
      alert(`Find the lead for this: ${deedText(moving.deed)}`, button("Cancel", "stop-moving")),
    refused > 0 &&
      !isOnChanges &&
      !moving &&
      alert(
        `The server refused ${counted(refused, "change")}.`,
        markup`<a class="button" href="#/changes">See why</a>`,
      ),
    warnings.map(({ id, about, text }) => alert(`${about}: ${text}`, button("I have read this", "read", id))),
  ]}`;
}
