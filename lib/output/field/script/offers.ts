import { markup } from "../../../base/markup";
import { fold } from "../../../base/text/fold";
import { lastLevels } from "../../../model/qm/wording";
import { fill } from "./screen";

const MOST_OFFERED = 8;

/** Puts the names that fit what is typed under a field, as buttons: a browser's own list is too small for cold hands. */
export function offerNames(form: HTMLFormElement, field: string, names: () => readonly string[]): void {
  const input = form.elements.namedItem(field) as HTMLInputElement;
  const offers = Object.assign(document.createElement("div"), { className: "offers" });
  input.closest("label")?.after(offers);

  function draw(): void {
    const all = names();
    const typed = fold(input.value.trim());
    const fitting = all.includes(input.value) ? [] : all.filter((name) => fold(name).includes(typed));
    const buttons = fitting
      .slice(0, MOST_OFFERED)
      .map((name) => markup`<button type="button" value="${name}">${lastLevels(name, 2)}</button>`);
    fill(offers, markup`${buttons}`);
  }
  offers.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    input.value = target.value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  form.addEventListener("input", draw);
  draw();
}
