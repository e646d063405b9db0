import { type Markup, markup } from "../../../base/markup";
import { caveText, hasOwnId } from "../../../model/qm/wording";
import { isSystem } from "../../../model/survey/systems";
import { element } from "../../page-parts/script/element";
import { words } from "../../page-parts/script/words";
import type { CaveChoice, FieldCopy } from "../copy";
import { phone, reportStorage } from "./phone";
import { button, notify, type Screen } from "./screen";
import { writeRecords } from "./storage";
import { queryFor, syncVisibly } from "./sync";

const TITLE = words.t("field.chooseCaves");

const ADVICE = markup`<h2>${words.t("field.beforeLeaving")}</h2><div class="prose">
<p>${words.t("field.homeScreenAdvice")}</p>
<p>${words.t("field.flightModeAdvice")}</p></div>`;

function caveBox(cave: FieldCopy["offered"][number], isPart: boolean): Markup {
  const isChosen = Array.isArray(phone.choice) && phone.choice.includes(cave.id);
  return markup`<label class="cave${isPart && " part"}"><input type="checkbox" name="cave" value="${cave.id}"${isChosen && " checked"}><span>${caveText(cave, words)} <small>${hasOwnId(cave) && `${cave.id}, `}${words.t("field.openCount", { count: cave.open })}</small></span></label>`;
}

async function take(choice: CaveChoice): Promise<void> {
  if (choice.length === 0) return notify(words.t("field.chooseOne"));
  await writeRecords({ choice });
  // Asks the browser not to clear the storage when space runs short. It is offered only over HTTPS.
  if ("storage" in navigator) navigator.storage.persist().catch(console.warn);
  notify(words.t("field.fetching"));
  await syncVisibly();
  if (phone.receipt?.query !== queryFor(choice)) return notify(words.t("field.notFetched"));
  notify(words.t("field.fetched"));
  if (location.hash === "#/caves") location.hash = "#/";
  else dispatchEvent(new HashChangeEvent("hashchange"));
}

export function cavesScreen(): Screen {
  const { copy, choice, link, storageFault } = phone;
  if (!copy) {
    const isWaiting = link === "trying" && storageFault === null;
    const body = isWaiting
      ? markup`<p>${words.t("field.askingForCaves")}</p>`
      : markup`<p>${words.t("field.getInRange")}</p><div class="buttons">${button(words.t("field.tryAgain"), "send")}</div>`;
    return { title: TITLE, body };
  }
  if (copy.offered.length === 0)
    return {
      title: TITLE,
      body: markup`<p>${words.t("field.noCaves")}</p>`,
    };

  const boxes = copy.offered
    .filter((cave) => !cave.system || isSystem(cave))
    .map((whole) => [
      caveBox(whole, false),
      copy.offered
        .filter((cave) => cave.system === whole.id && cave !== whole)
        .map((part) => caveBox(part, true)),
    ]);
  const body = markup`<p>${words.t("field.cavesIntro")}</p>
<form><label class="cave"><input type="checkbox" name="all"${choice === "all" && " checked"}><b>${words.t("field.everyCave")}</b></label>
<div id="caves"${choice === "all" && " hidden"}>${boxes}</div><button class="primary stuck">${words.t("field.keep")}</button></form>${ADVICE}`;
  const start = (root: HTMLElement): void => {
    const form = root.querySelector("form") as HTMLFormElement;
    const isAll = (): boolean => new FormData(form).has("all");
    form.addEventListener("change", () => (element("#caves").hidden = isAll()));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      take(isAll() ? "all" : (new FormData(form).getAll("cave") as string[])).catch(reportStorage);
    });
  };
  return { title: TITLE, body, start, isForm: true };
}
