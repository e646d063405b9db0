import { markup } from "../../../base/markup";
import { leadKey, type Queued } from "../../../model/field/queue";
import { element } from "../../page-parts/script/element";
import { words } from "../../page-parts/script/words";
import type { ShownLead } from "../shown-leads";
import { cavesScreen } from "./caves-screen";
import { changesScreen, saveFile } from "./changes-screen";
import { changeScreen, mendScreen, moveScreen, newLeadScreen, takeBackScreen } from "./changing";
import { caveInView, drawFilters, watchFilters } from "./filters";
import { switchLanguage } from "./language";
import { leadScreen, listScreen, planScreen } from "./lead-screens";
import { CHANGED, load, phone, reportStorage, tell } from "./phone";
import { type Action, fill, type Screen } from "./screen";
import { alerts, statusLine } from "./status";
import { reviseWarnings } from "./storage";
import { sync, syncVisibly } from "./sync";

// Screens are told apart by the fragment alone: any other address is not in the browser's cache.
const FORM = "#/form";
const LEAD = "#/lead/";
const SYNC_EVERY_MS = 30_000;
const PAGE_LENGTH = 40;

let form: Screen | null = null;
let listLength = PAGE_LENGTH;
let drawn: { hash: string; screen: Screen } | null = null;
const scrolledTo = new Map<string, number>();
/** The ids that the server gave to new leads, for a screen that was opened before it had. */
const givenIds = new Map<string, string>();

function leadCalled(id: string): ShownLead | undefined {
  return phone.leads.find(({ qm }) => qm.id === (givenIds.get(id) ?? id));
}

function screenAt(hash: string): Screen {
  if (!phone.isLoaded) return { title: words.t("field.title"), body: markup`` };
  if (hash === FORM && form) return form;
  if (hash === "#/changes") return changesScreen();
  if (hash === "#/caves" || !phone.copy?.caves.length) return cavesScreen();
  if (hash.startsWith(LEAD)) return leadScreen(leadCalled(hash.slice(LEAD.length)));
  drawFilters();
  return hash === "#/plan" ? planScreen() : listScreen(listLength);
}

function draw(hasMoved = false): void {
  const hash = location.hash || "#/";
  for (const { change } of phone.queued)
    if (change.deed.type === "add") givenIds.set(change.id, leadKey(change.lead, phone.queued));
  fill(element("#status"), statusLine());
  // Going to another screen draws it; until then, the address is ahead of the page.
  if (!hasMoved && drawn && drawn.hash !== hash) return;
  const isFilling = hash === FORM && form !== null;
  fill(element("#alerts"), isFilling ? markup`` : alerts(hash === "#/changes"));
  if (drawn?.screen.isForm && !hasMoved) return;

  const screen = screenAt(hash);
  const root = element("#screen");
  drawn = { hash, screen };
  document.body.classList.toggle("filling", isFilling);
  element("#title").textContent = screen.title;
  element("#filters").hidden = !screen.hasFilters;
  if (fill(root, screen.body, hasMoved)) screen.start?.(root);
  for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    if (link.hash === hash) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
}

function move(): void {
  if (drawn?.screen.hasFilters) scrolledTo.set(drawn.hash, scrollY);
  if (location.hash !== FORM) form = null;
  else if (!form) return location.replace("#/");
  draw(true);
  element("#title").focus({ preventScroll: true });
  scrollTo(0, scrolledTo.get(location.hash || "#/") ?? 0);
}

function ask(screen: Screen | undefined): void {
  if (!screen) return;
  form = screen;
  location.hash = FORM;
}

function aboutLead(screenFor: (lead: ShownLead) => Screen | undefined): (id: string) => void {
  return (id) => {
    const lead = leadCalled(id);
    ask(lead && screenFor(lead));
  };
}

function aboutChange(act: (queued: Queued) => void): (id: string) => void {
  return (id) => phone.queued.filter(({ change }) => change.id === id).forEach(act);
}

const ACTIONS: Record<Action, (subject: string) => void> = {
  tick: aboutLead((lead) => changeScreen("tick", lead)),
  reopen: aboutLead((lead) => changeScreen("reopen", lead)),
  note: aboutLead((lead) => changeScreen("note", lead)),
  edit: aboutLead((lead) => changeScreen("edit", lead)),
  photo: aboutLead((lead) => changeScreen("photo", lead)),
  add(near) {
    const { cave = caveInView()?.id, survey, nearestStation } = leadCalled(near)?.qm ?? {};
    ask(newLeadScreen({ cave, survey, nearestStation }));
  },
  mend: aboutChange((queued) => ask(mendScreen(queued))),
  "take-back": aboutChange((queued) => ask(takeBackScreen(queued))),
  move: aboutChange(({ change }) => {
    phone.moving = change;
    location.hash = "#/";
  }),
  "put-here": aboutLead((lead) => (phone.moving ? moveScreen(phone.moving, lead) : undefined)),
  "stop-moving": () => tell({ moving: null }),
  read(id) {
    reviseWarnings((warnings) => warnings.filter((each) => each.id !== id))
      .then(load)
      .catch(reportStorage);
  },
  send: () => void syncVisibly(),
  "save-file": saveFile,
  more() {
    listLength += PAGE_LENGTH;
    draw();
  },
  language: (language) => void switchLanguage(language),
  back: () => history.back(),
  reload: () => location.reload(),
};

function syncIfSeen(): void {
  draw();
  if (!document.hidden) void sync();
}

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && target.dataset.do)
    ACTIONS[target.dataset.do as Action](target.value);
});
watchFilters(() => {
  listLength = PAGE_LENGTH;
  draw();
});
history.scrollRestoration = "manual";
addEventListener(CHANGED, () => draw());
addEventListener("hashchange", move);
addEventListener("online", () => void sync());
document.addEventListener("visibilitychange", syncIfSeen);
setInterval(syncIfSeen, SYNC_EVERY_MS);
move();
void sync();
