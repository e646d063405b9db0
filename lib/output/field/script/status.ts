import { type Markup, markup } from "../../../base/markup";
import { waiting } from "../../../model/field/queue";
import { words } from "../../page-parts/script/words";
import { FIELD_PATH } from "../addresses";
import { copyAge, deedText } from "../wording";
import { phone } from "./phone";
import { button } from "./screen";

const DAY_MS = 24 * 60 * 60 * 1000;

export function statusLine(): Markup {
  const { receipt, copy, queued, isLoaded } = phone;
  if (!isLoaded) return markup`${words.t("field.opening")}`;
  const age = receipt && copy?.caves.length ? copyAge(receipt, Date.now(), words) : words.t("field.noCopy");
  const count = waiting(queued).length;
  return markup`<span>${age}</span> ${count > 0 ? markup`<b>${words.t("field.waiting", { count })}</b>` : markup`<span>${words.t("field.noneWaiting")}</span>`}`;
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
        words.t("field.signedOut"),
        markup`<a class="button primary" href="/login?next=${FIELD_PATH}">${words.t("signIn.button")}</a>`,
      ),
    !isPageKept && alert(words.t("field.pageNotKept"), button(words.t("field.tryAgain"), "send")),
    newerPage !== null &&
      link === "reached" &&
      alert(words.t("field.newVersion"), button(words.t("field.openIt"), "reload")),
    isClockWrong && alert(words.t("field.clockWrong")),
    missing !== "" && alert(words.t("field.missing", { caves: missing })),
    moving !== null &&
      alert(
        words.t("field.findLead", { deed: deedText(moving.deed, words) }),
        button(words.t("field.cancel"), "stop-moving"),
      ),
    refused > 0 &&
      !isOnChanges &&
      !moving &&
      alert(
        words.t("field.refused", { count: refused }),
        markup`<a class="button" href="#/changes">${words.t("field.seeWhy")}</a>`,
      ),
    warnings.map(({ id, about, text }) =>
      alert(`${about}: ${text}`, button(words.t("field.read"), "read", id)),
    ),
  ]}`;
}
