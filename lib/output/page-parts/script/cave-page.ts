import { meets } from "../../../model/filters/conditions";
import type { CaveData } from "../cave-page";
import { matchCount } from "../filter-form";
import { chooseOnPlan, type LivePlan } from "./choosing";
import { element } from "./element";
import { conditionsIn } from "./form-fields";
import { words } from "./words";

export interface LiveCavePage {
  form: HTMLFormElement;
  plan: LivePlan | null;
  applyFilters(): void;
}

/** An id may be on a page only once. */
function copyOfEntry(number: number): string {
  const copy = element(`#lead-${number}`).cloneNode(true) as HTMLElement;
  for (const part of copy.querySelectorAll("[id]")) part.removeAttribute("id");
  return copy.outerHTML;
}

function startPlan(svg: SVGSVGElement, { leads, ways }: CaveData): LivePlan {
  const plan = chooseOnPlan(svg, {
    ways,
    wayEndOf: (number) => leads[number - 1]?.wayEnd ?? -1,
    entryOf: copyOfEntry,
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

/** Brings a `cavePage` to life: its filters, and its plan. */
export function startCavePage(): LiveCavePage {
  const data = JSON.parse(element("#data").textContent) as CaveData;
  const form = element<HTMLFormElement>("form");
  const svg = document.querySelector<SVGSVGElement>("#plan");
  const plan = svg && startPlan(svg, data);

  function applyFilters(): void {
    const conditions = conditionsIn(form);
    let count = 0;
    data.leads.forEach(({ keys }, index) => {
      const matches = meets(keys, conditions);
      if (matches) count++;
      for (const part of ["lead", "mark"])
        document.getElementById(`${part}-${index + 1}`)?.classList.toggle("hidden", !matches);
    });
    element("#count").textContent = matchCount(count, words);
    plan?.clear();
  }

  form.addEventListener("input", applyFilters);
  form.addEventListener("submit", (event) => event.preventDefault());
  // A browser that reopens the page puts back what was in the form.
  addEventListener("pageshow", applyFilters);
  form.hidden = false;
  element("#no-script").hidden = true;
  applyFilters();
  return { form, plan, applyFilters };
}
