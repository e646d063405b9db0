import { localDay } from "../../../base/local-day";
import { type Markup, markup } from "../../../base/markup";
import type { Queued } from "../../../model/field/queue";
import { noteText } from "../../../model/history/own-notes";
import { stillComing } from "../../../model/qm/plans";
import { caveText, lastLevels, qmLabel } from "../../../model/qm/wording";
import { matchCount } from "../../page-parts/filter-form";
import { gradeLegend, leadEntry } from "../../page-parts/lead-entry";
import { pathTo } from "../../page-parts/path-tree";
import { planFigure } from "../../page-parts/plan-figure";
import { chooseOnPlan, type LivePlan } from "../../page-parts/script/choosing";
import { element } from "../../page-parts/script/element";
import { words } from "../../page-parts/script/words";
import type { CopiedCave } from "../copy";
import type { ShownLead } from "../shown-leads";
import { changeItem, changeLine } from "./changes-screen";
import { caveInView, filteredLeads } from "./filters";
import { phone } from "./phone";
import { largePicture, thumbnail } from "./pictures";
import { button, type Screen } from "./screen";
import { photos } from "./storage";

const DISPUTED = markup`<p class="lead-warning">${words.t("field.disputed")}</p>`;

function mainButton({ qm }: ShownLead): Markup {
  if (phone.moving) return button(words.t("field.putHere"), "put-here", qm.id, true);
  return qm.status === "open"
    ? button(words.t("field.tick"), "tick", qm.id, true)
    : button(words.t("field.reopen"), "reopen", qm.id);
}

export function entry(
  lead: ShownLead,
  buttons: Markup | false,
  changes: readonly Queued[] = lead.changes,
): Markup {
  const isPlacedByServer = "id" in lead.ref && lead.qm.nearestStation === lead.asCopied.nearestStation;
  const { attention, status, planned = [] } = lead.qm;
  const trips = (status === "open" ? stillComing(planned, localDay()) : []).map(
    (plan) =>
      markup`<p class="lead-warning">${words.t("field.planned", { team: plan.team, day: words.date(plan.day) })}</p>`,
  );
  const remarks = markup`${changes.map(changeLine)}${attention === "disagreement" && DISPUTED}${trips}`;
  return leadEntry(
    lead,
    { hasPlan: isPlacedByServer && lead.cave.drawing !== null, buttons, remarks },
    words,
  );
}

function listed(lead: ShownLead): Markup {
  const more = markup`<a class="button" href="#/lead/${lead.qm.id}" aria-label="${words.t("field.moreAbout", { lead: qmLabel(lead.qm) })}">${words.t("field.more")}</a>`;
  return entry(lead, markup`<div class="beside">${mainButton(lead)}${more}</div>${thumbnail(lead)}`);
}

/** `most` is how many to list: a phone takes seconds to lay out a whole expedition's leads. */
export function listScreen(most: number): Screen {
  const leads = filteredLeads();
  const shown = leads.slice(0, most);
  const body = markup`<div class="row"><p id="count" role="status">${matchCount(leads.length, words)}</p>${button(words.t("field.newLead"), "add")}</div>
<ul id="leads">${shown.map(listed)}</ul>
${leads.length > most && markup`<div class="buttons">${button(words.t("field.showMore", { count: leads.length - most }), "more")}</div>`}
<footer>${gradeLegend(
    shown.map(({ qm }) => qm),
    phone.copy?.grades ?? {},
    words,
  )}</footer>`;
  return { title: words.t("field.leads"), body, hasFilters: true };
}

function startPlan(
  cave: CopiedCave,
  leads: readonly ShownLead[],
  entryOf: (lead: ShownLead) => Markup,
): LivePlan {
  const numbered = new Map(leads.map((lead) => [lead.number, lead]));
  return chooseOnPlan(element("#plan"), {
    ways: cave.drawing?.ways ?? [],
    wayEndOf: (number) => numbered.get(number)?.wayEnd ?? -1,
    entryOf: (number) => markup`${[numbered.get(number) ?? []].flat().map(entryOf)}`.source,
  });
}

export function planScreen(): Screen {
  const frame = { title: words.t("offline.plan"), hasFilters: true };
  const cave = caveInView();
  if (!cave) return { ...frame, body: markup`<p class="row">${words.t("field.chooseForPlan")}</p>` };
  if (!cave.drawing)
    return {
      ...frame,
      body: markup`<p class="row">${words.t("field.noPlan")}</p>`,
    };
  const leads = filteredLeads();
  const matches = matchCount(leads.length, words);
  const unplaced = leads.filter(({ whereabouts }) => !whereabouts.position).length;
  const body = markup`${planFigure(cave.drawing, leads, () => false, words)}<p id="count">${unplaced > 0 ? words.t("field.unplaced", { matches, unplaced }) : matches}</p>
<p class="lead-facts">${words.t("field.tapMark")}</p>`;
  // The marks outlive a refresh that does not move them, so an entry is drawn from the lead as it now is.
  const current = (lead: ShownLead): Markup =>
    listed(phone.leads.find(({ qm }) => qm.id === lead.qm.id) ?? lead);
  const start = (): void => {
    startPlan(cave, leads, current);
    // What was tapped is listed under the plan, where a small screen may not reach.
    const svg = element("#plan");
    const reveal = (): void => svg.scrollIntoView({ behavior: "smooth" });
    new MutationObserver(() => element("#chosen").hasChildNodes() && reveal()).observe(element("#chosen"), {
      childList: true,
    });
  };
  return { ...frame, body, start };
}

async function showPhotos(root: HTMLElement): Promise<void> {
  for (const image of root.querySelectorAll<HTMLImageElement>("img[data-url]")) {
    const { url = "" } = image.dataset;
    image.src = (await photos.read(url).catch(() => undefined)) ?? url;
  }
}

export function leadScreen(lead: ShownLead | undefined): Screen {
  if (!lead) {
    const body = markup`<p>${words.t("field.notInCopy")}</p><div class="buttons"><a class="button" href="#/">${words.t("field.toLeads")}</a></div>`;
    return { title: words.t("field.noSuchLead"), body };
  }
  const { qm, cave, changes, whereabouts } = lead;
  const drawing = whereabouts.position && cave.drawing;
  const route = pathTo(cave.routes, lead.routeEnd).map((survey) => lastLevels(survey, 1));
  const notes = lead.notes.filter(({ id }) => !changes.some(({ change }) => change.id === id));
  const body = markup`<ul>${entry(lead, false, [])}</ul>
<div class="buttons">${mainButton(lead)}${button(words.t("field.note"), "note", qm.id)}${button(words.t("field.correct"), "edit", qm.id)}${button(words.t("field.photo"), "photo", qm.id)}</div>
${changes.length > 0 && markup`<h2>${words.t("field.yourChanges")}</h2><ul>${changes.map((each) => changeItem(each, false))}</ul>`}
${largePicture(lead)}
${notes.length > 0 && markup`<h2>${words.t("field.notes")}</h2><ul>${notes.map(({ by, day, text }) => markup`<li><p class="note">${noteText(text, words)}</p><small>${by}, ${words.date(day)}</small></li>`)}</ul>`}
${lead.photos.length > 0 && markup`<h2>${words.t("field.photos")}</h2><div class="photos">${lead.photos.map(({ url, by }) => markup`<img data-url="${url}" alt="${words.t("field.photoBy", { by })}">`)}</div>`}
${drawing ? markup`<h2>${words.t("field.way")}</h2>${planFigure(drawing, [lead], () => false, words)}` : false}
${route.length > 0 && markup`<p>${route.join(" → ")}</p><p class="lead-facts">${words.t("field.shortestLine")}</p>`}
<div class="buttons">${button(words.t("field.newLeadNear"), "add", qm.id)}${button(words.t("field.back"), "back")}</div>`;
  const start = (root: HTMLElement): void => {
    if (drawing) startPlan(cave, [lead], () => markup``).show(lead.number);
    void showPhotos(root);
  };
  return {
    title: caveText(phone.copy?.offered.find(({ id }) => id === qm.cave) ?? cave, words),
    body,
    start,
  };
}
