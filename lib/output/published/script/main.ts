import { startCavePage } from "../../page-parts/script/cave-page";
import { element } from "../../page-parts/script/element";

const { form, plan, applyFilters } = startCavePage();

function linkedAnchor(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

/** A link must lead to its lead, also where that has been completed since, or is filtered out. */
function reveal(entry: Element): void {
  if (!entry.classList.contains("hidden")) return;
  form.reset();
  applyFilters();
  if (!entry.classList.contains("hidden")) return;
  element<HTMLSelectElement>("[name=status]").value = "all";
  applyFilters();
}

function followLink(): void {
  const anchor = linkedAnchor();
  const entry = document.getElementById(anchor)?.closest("#leads > li");
  element("#gone").hidden = Boolean(entry) || !anchor.startsWith("qm-");
  if (!entry) return;
  reveal(entry);
  for (const details of entry.querySelectorAll("details")) details.open = true;
  const number = Number(entry.id.slice("lead-".length));
  const isOnPlan = plan !== null && document.getElementById(`mark-${number}`) !== null;
  const isPlanBeside = isOnPlan && getComputedStyle(element(".map")).position === "sticky";
  if (isOnPlan) plan.show(number, isPlanBeside ? [] : [number]);
  else plan?.clear();
  (isOnPlan && !isPlanBeside ? element(".map") : entry).scrollIntoView();
}

// The browser scrolls to the anchor too, and must have done so first.
const followSoon = (): number => requestAnimationFrame(followLink);
addEventListener("pageshow", followSoon);
addEventListener("hashchange", followSoon);
document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLAnchorElement && target.href === location.href) followSoon();
});
