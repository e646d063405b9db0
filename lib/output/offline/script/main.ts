import { conditionsOf, meets } from "../../../model/filters/conditions";
import { parseFilter } from "../../../model/filters/filter";
import { counted } from "../../../base/text/counted";
import type { OfflineData } from "./data";
import { chooseOnPlan } from "./choosing";
import { element } from "./element";

const data = JSON.parse(element("#data").textContent) as OfflineData;
const form = element<HTMLFormElement>("form");
const svg = document.querySelector<SVGSVGElement>("#plan");
const clearChoice = svg && chooseOnPlan(svg, data);

function applyFilters(): void {
  const fields = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  const conditions = conditionsOf(
    parseFilter(Object.fromEntries(fields.map(({ name, value }) => [name, value]))),
  );
  let count = 0;
  data.leads.forEach(({ keys }, index) => {
    const matches = meets(keys, conditions);
    if (matches) count++;
    for (const part of ["lead", "mark"])
      document.getElementById(`${part}-${index + 1}`)?.classList.toggle("hidden", !matches);
  });
  element("#count").textContent = count > 0 ? counted(count, "lead") : "No leads match. Try fewer filters.";
  clearChoice?.();
}

form.addEventListener("input", applyFilters);
form.addEventListener("submit", (event) => event.preventDefault());
// A browser that reopens the page puts back what was in the form.
addEventListener("pageshow", applyFilters);
form.hidden = false;
element("#no-script").hidden = true;
applyFilters();
