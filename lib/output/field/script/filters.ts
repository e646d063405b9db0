import { markup } from "../../../base/markup";
import { type FilterKeys, filterKeys, meets } from "../../../model/filters/conditions";
import type { Qm } from "../../../model/qm/qm";
import { caveText } from "../../../model/qm/wording";
import { filterForm } from "../../page-parts/filter-form";
import { element } from "../../page-parts/script/element";
import { conditionsIn, fieldsOf, valuesOf } from "../../page-parts/script/form-fields";
import { words } from "../../page-parts/script/words";
import type { CopiedCave } from "../copy";
import type { ShownLead } from "../shown-leads";
import { phone } from "./phone";
import { fill } from "./screen";

const box = element("#filters");
const knownKeys = new WeakMap<Qm, FilterKeys>();

function keysOf(qm: Qm): FilterKeys {
  const keys = knownKeys.get(qm) ?? filterKeys(qm);
  knownKeys.set(qm, keys);
  return keys;
}

/** The cave or system whose plan is wanted, unless several are shown. */
export function caveInView(): CopiedCave | undefined {
  const all = phone.copy?.caves ?? [];
  const { place } = valuesOf(box);
  return all.length === 1 ? all[0] : all.find(({ caves }) => caves.includes(place ?? ""));
}

/** Those of the cave that is chosen, which may be one part of a system. */
function leadsInView(): ShownLead[] {
  const { place } = valuesOf(box);
  const cave = caveInView();
  if (!place || !cave) return phone.leads;
  return phone.leads.filter((lead) => (cave.id === place ? lead.cave === cave : lead.qm.cave === place));
}

/** A lead that was changed here stays where it was until the server has the change, so that it is seen to wait. */
export function filteredLeads(): ShownLead[] {
  const conditions = conditionsIn(box);
  return leadsInView().filter(
    ({ qm, asCopied }) => meets(keysOf(qm), conditions) || meets(keysOf(asCopied), conditions),
  );
}

/** Draws the filters again if their choices have changed, and keeps what is in them. */
export function drawFilters(): void {
  const { caves = [], offered = [] } = phone.copy ?? {};
  const options = caves.map((cave) => {
    const parts = offered.filter(({ id, open }) => id !== cave.id && open > 0 && cave.caves.includes(id));
    return markup`<option value="${cave.id}">${caveText(cave, words)}</option>${parts.map((part) => markup`<option value="${part.id}">– ${caveText(part, words)}</option>`)}`;
  });
  const body = markup`<label>${words.t("field.cave")} <select name="place"><option value="">${words.t("field.allOnPhone")}</option>${options}</select></label>
<button type="button" id="fold" aria-expanded="false">${words.t("field.filters")}</button>${filterForm(
    leadsInView().map(({ qm }) => qm),
    keysOf,
    words,
  )}`;
  const values = valuesOf(box);
  const focused = fieldsOf(box).find((field) => field === document.activeElement)?.name;
  if (fill(box, body)) {
    for (const field of fieldsOf(box)) {
      const first = field.value;
      field.value = values[field.name] ?? first;
      // The choice may have gone.
      field.value ||= first;
      if (field.name === focused) field.focus();
    }
    element("[role=search]").hidden = false;
  }
  const { grade, kind, survey, year, status } = valuesOf(box);
  const folded = [grade, kind, survey, year, status !== "open"].filter(Boolean).length;
  element("#fold").textContent =
    folded > 0 ? words.t("field.filtersSet", { count: folded }) : words.t("field.filters");
  element("#fold").setAttribute("aria-expanded", String(box.classList.contains("unfolded")));
}

export function watchFilters(onChange: () => void): void {
  box.addEventListener("input", onChange);
  box.addEventListener("submit", (event) => event.preventDefault());
  box.addEventListener("click", ({ target }) => {
    if (target !== element("#fold")) return;
    box.classList.toggle("unfolded");
    drawFilters();
  });
}
