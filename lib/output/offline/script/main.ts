import { meets } from "../../../model/filters/conditions";
import { matchCount } from "../../page-parts/filter-form";
import { chooseOnPlan, type LivePlan } from "../../page-parts/script/choosing";
import { element } from "../../page-parts/script/element";
import { conditionsIn } from "../../page-parts/script/form-fields";
import type { OfflineData } from "./data";

const { leads, ways } = JSON.parse(element("#data").textContent) as OfflineData;

function startPlan(svg: SVGSVGElement): LivePlan {
  const plan = chooseOnPlan(svg, {
    ways,
    wayEndOf: (number) => leads[number - 1]?.wayEnd ?? -1,
    entryOf: (number) => element(`#lead-${number}`).outerHTML,
  });
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement) || !target.value) return;
    const number = Number(target.value);
    plan.show(number, target.closest("#chosen") ? undefined : [number]);
    svg.scrollIntoView({ block: "nearest" });
  });
  for (const button of document.querySelectorAll<HTMLElement>("li button")) button.hidden = false;
  return plan;
}

const form = element<HTMLFormElement>("form");
const svg = document.querySelector<SVGSVGElement>("#plan");
const plan = svg && startPlan(svg);

function applyFilters(): void {
  const conditions = conditionsIn(form);
  let count = 0;
  leads.forEach(({ keys }, index) => {
    const matches = meets(keys, conditions);
    if (matches) count++;
    for (const part of ["lead", "mark"])
      document.getElementById(`${part}-${index + 1}`)?.classList.toggle("hidden", !matches);
  });
  element("#count").textContent = matchCount(count);
  plan?.clear();
}

form.addEventListener("input", applyFilters);
form.addEventListener("submit", (event) => event.preventDefault());
// A browser that reopens the page puts back what was in the form.
addEventListener("pageshow", applyFilters);
form.hidden = false;
element("#no-script").hidden = true;
applyFilters();
