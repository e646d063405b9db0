import { type Markup, markup } from "../../../base/markup";
import { hasOwnId } from "../../../model/qm/wording";
import { isSystem } from "../../../model/survey/systems";
import { element } from "../../page-parts/script/element";
import type { CaveChoice, FieldCopy } from "../copy";
import { phone, reportStorage } from "./phone";
import { button, notify, type Screen } from "./screen";
import { writeRecords } from "./storage";
import { queryFor, syncVisibly } from "./sync";

const TITLE = "Choose caves";

const ADVICE = markup`<h2>Before you leave</h2><div class="prose">
<p>Add this page to the home screen, from the browser's Share button or its menu. Open it from there while still in range: on an iPhone it has a sign-in and a copy of its own.</p>
<p>Then try it in flight mode. Out of range, never reload the page. If you do, close it and open it again.</p></div>`;

function caveBox(cave: FieldCopy["offered"][number], isPart: boolean): Markup {
  const isChosen = Array.isArray(phone.choice) && phone.choice.includes(cave.id);
  return markup`<label class="cave${isPart && " part"}"><input type="checkbox" name="cave" value="${cave.id}"${isChosen && " checked"}><span>${cave.name} <small>${hasOwnId(cave) && `${cave.id}, `}${cave.open} open</small></span></label>`;
}

async function take(choice: CaveChoice): Promise<void> {
  if (choice.length === 0) return notify("Choose at least one cave.");
  await writeRecords({ choice });
  // Asks the browser not to clear the storage when space runs short. It is offered only over HTTPS.
  if ("storage" in navigator) navigator.storage.persist().catch(console.warn);
  notify("Fetching the copy…");
  await syncVisibly();
  if (phone.receipt?.query !== queryFor(choice))
    return notify("The copy did not come. It is fetched when the server is next in reach.");
  notify("The copy is on this phone.");
  if (location.hash === "#/caves") location.hash = "#/";
  else dispatchEvent(new HashChangeEvent("hashchange"));
}

export function cavesScreen(): Screen {
  const { copy, choice, link, storageFault } = phone;
  if (!copy) {
    const isWaiting = link === "trying" && storageFault === null;
    const body = isWaiting
      ? markup`<p>Asking the server for its caves…</p>`
      : markup`<p>This phone has no copy. Get in range of the server to fetch one.</p><div class="buttons">${button("Try again", "send")}</div>`;
    return { title: TITLE, body };
  }
  if (copy.offered.length === 0)
    return {
      title: TITLE,
      body: markup`<p>The server has no caves yet. They appear here when it has read the surveys.</p>`,
    };

  const boxes = copy.offered
    .filter((cave) => !cave.system || isSystem(cave))
    .map((whole) => [
      caveBox(whole, false),
      copy.offered
        .filter((cave) => cave.system === whole.id && cave !== whole)
        .map((part) => caveBox(part, true)),
    ]);
  const body = markup`<p>Their leads and plans stay on this phone, and you can tick them off with no connection.</p>
<form><label class="cave"><input type="checkbox" name="all"${choice === "all" && " checked"}><b>Every cave</b></label>
<div id="caves"${choice === "all" && " hidden"}>${boxes}</div><button class="primary stuck">Keep on this phone</button></form>${ADVICE}`;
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
