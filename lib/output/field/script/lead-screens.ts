import { localDay } from "../../../base/local-day";
import { type Markup, markup } from "../../../base/markup";
import type { Queued } from "../../../model/field/queue";
import { planText, stillComing } from "../../../model/qm/plans";
import { lastLevels, qmLabel } from "../../../model/qm/wording";
import { matchCount } from "../../page-parts/filter-form";
import { gradeLegend, leadEntry } from "../../page-parts/lead-entry";
import { pathTo } from "../../page-parts/path-tree";
import { planFigure } from "../../page-parts/plan-figure";
import { chooseOnPlan, type LivePlan } from "../../page-parts/script/choosing";
import { element } from "../../page-parts/script/element";
import type { CopiedCave } from "../copy";
import type { ShownLead } from "../shown-leads";
import { changeItem, changeLine } from "./changes-screen";
import { caveInView, filteredLeads } from "./filters";
import { phone } from "./phone";
import { largePicture, thumbnail } from "./pictures";
import { button, type Screen } from "./screen";
import { photos } from "./storage";

const DISPUTED = markup`<p class="lead-warning">Two decisions about it disagree. It stays open until someone chooses.</p>`;

function mainButton({ qm }: ShownLead): Markup {
  if (phone.moving) return button("Put it here", "put-here", qm.id, true);
  return qm.status === "open" ? button("Tick", "tick", qm.id, true) : button("Reopen", "reopen", qm.id);
}

export function entry(
  lead: ShownLead,
  buttons: Markup | false,
  changes: readonly Queued[] = lead.changes,
): Markup {
  const isPlacedByServer = "id" in lead.ref && lead.qm.nearestStation === lead.asCopied.nearestStation;
  const { attention, status, planned = [] } = lead.qm;
  const trips = (status === "open" ? stillComing(planned, localDay()) : []).map(
    (plan) => markup`<p class="lead-warning">Planned: ${planText(plan)}</p>`,
  );
  const remarks = markup`${changes.map(changeLine)}${attention === "disagreement" && DISPUTED}${trips}`;
  return leadEntry(lead, { hasPlan: isPlacedByServer && lead.cave.drawing !== null, buttons, remarks });
}

function listed(lead: ShownLead): Markup {
  const more = markup`<a class="button" href="#/lead/${lead.qm.id}" aria-label="More about ${qmLabel(lead.qm)}">More</a>`;
  return entry(lead, markup`<div class="beside">${mainButton(lead)}${more}</div>${thumbnail(lead)}`);
}

/** `most` is how many to list: a phone takes seconds to lay out a whole expedition's leads. */
export function listScreen(most: number): Screen {
  const leads = filteredLeads();
  const shown = leads.slice(0, most);
  const body = markup`<div class="row"><p id="count" role="status">${matchCount(leads.length)}</p>${button("New lead", "add")}</div>
<ul id="leads">${shown.map(listed)}</ul>
${leads.length > most && markup`<div class="buttons">${button(`Show more of the other ${leads.length - most}`, "more")}</div>`}
<footer>${gradeLegend(
    shown.map(({ qm }) => qm),
    phone.copy?.grades ?? {},
  )}</footer>`;
  return { title: "Leads", body, hasFilters: true };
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
  const frame = { title: "Plan", hasFilters: true };
  const cave = caveInView();
  if (!cave) return { ...frame, body: markup`<p class="row">Choose a cave above to see its plan.</p>` };
  if (!cave.drawing)
    return {
      ...frame,
      body: markup`<p class="row">This cave has no processed survey. Its leads are under Leads.</p>`,
    };
  const leads = filteredLeads();
  const unplaced = leads.filter(({ whereabouts }) => !whereabouts.position).length;
  const body = markup`${planFigure(cave.drawing, leads)}<p id="count">${matchCount(leads.length)}${unplaced > 0 && `, ${unplaced} not on the plan`}</p>
<p class="lead-facts">Tap a mark for its lead and the way there.</p>`;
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
    const body = markup`<p>This lead is not in the phone's copy. Whatever you did to it is kept.</p><div class="buttons"><a class="button" href="#/">Go to the leads</a></div>`;
    return { title: "No such lead", body };
  }
  const { qm, cave, changes, whereabouts } = lead;
  const drawing = whereabouts.position && cave.drawing;
  const route = pathTo(cave.routes, lead.routeEnd).map((survey) => lastLevels(survey, 1));
  const notes = lead.notes.filter(({ id }) => !changes.some(({ change }) => change.id === id));
  const body = markup`<ul>${entry(lead, false, [])}</ul>
<div class="buttons">${mainButton(lead)}${button("Note", "note", qm.id)}${button("Correct", "edit", qm.id)}${button("Photo", "photo", qm.id)}</div>
${changes.length > 0 && markup`<h2>Your changes</h2><ul>${changes.map((each) => changeItem(each, false))}</ul>`}
${largePicture(lead)}
${notes.length > 0 && markup`<h2>Notes</h2><ul>${notes.map(({ by, day, text }) => markup`<li><p class="note">${text}</p><small>${by}, ${day}</small></li>`)}</ul>`}
${lead.photos.length > 0 && markup`<h2>Photos</h2><div class="photos">${lead.photos.map(({ url, by }) => markup`<img data-url="${url}" alt="Photo by ${by}">`)}</div>`}
${drawing ? markup`<h2>The way there</h2>${planFigure(drawing, [lead])}` : false}
${route.length > 0 && markup`<p>${route.join(" → ")}</p><p class="lead-facts">This is the shortest surveyed line. The survey does not say what is rigged, flooded or too tight.</p>`}
<div class="buttons">${button("New lead near here", "add", qm.id)}${button("Back", "back")}</div>`;
  const start = (root: HTMLElement): void => {
    if (drawing) startPlan(cave, [lead], () => markup``).show(lead.number);
    void showPhotos(root);
  };
  return { title: phone.copy?.offered.find(({ id }) => id === qm.cave)?.name ?? cave.name, body, start };
}
