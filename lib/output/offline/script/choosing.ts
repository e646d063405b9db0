import { distance, pathData, type Point } from "../../drawing/scale";
import type { OfflineData } from "./data";
import { element } from "./element";
import { panAndZoom } from "./viewport";

/** In pixels: how far from a mark a tap still means it. */
const FINGER = 20;

/** Lets a lead be chosen on the plan or in the list. Returns a function that clears the choice. */
export function chooseOnPlan(svg: SVGSVGElement, { leads, stations }: OfflineData): () => void {
  const markOf = (number: number): SVGAElement => element(`#mark-${number}`);

  function wayTo(number: number): Point[] {
    const way: Point[] = [];
    for (let at = stations[leads[number - 1]?.wayEnd ?? -1]; at; at = stations[at[2]])
      way.push({ x: at[0], y: at[1] });
    return way;
  }

  /** Draws the way to one lead, and lists `offered` under the plan, so that each lead of a station can be had. */
  function choose(chosen: number | undefined, offered?: number[]): void {
    for (const old of document.querySelectorAll(".chosen")) old.classList.remove("chosen");
    const copies = offered?.map((number) => {
      const copy = element(`#lead-${number}`).cloneNode(true) as HTMLElement;
      copy.id = `copy-${number}`;
      return copy;
    });
    if (copies) element("#chosen").replaceChildren(...copies);
    element("#way").setAttribute("d", chosen ? pathData([wayTo(chosen)]) : "");
    if (!chosen) return;
    for (const part of ["lead", "copy", "mark"]) element(`#${part}-${chosen}`).classList.add("chosen");
    element("#key").before(markOf(chosen));
  }

  const show = panAndZoom(svg, (tap) => {
    const near = [...svg.querySelectorAll(".mark:not(.hidden)")]
      .map((mark) => {
        const { x, y, width, height } = mark.getBoundingClientRect();
        return {
          number: Number(mark.id.slice("mark-".length)),
          gap: distance(tap, { x: x + width / 2, y: y + height / 2 }),
        };
      })
      .filter(({ gap }) => gap <= FINGER)
      .sort((a, b) => Math.round(a.gap - b.gap) || a.number - b.number)
      .map(({ number }) => number);
    choose(near[0], near);
  });

  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement) || !target.value) return;
    const number = Number(target.value);
    choose(number, target.closest("#chosen") ? undefined : [number]);
    const { e: x, f: y } = markOf(number).transform.baseVal.getItem(0).matrix;
    show([{ x, y }, ...wayTo(number)]);
    svg.scrollIntoView({ block: "nearest" });
  });
  for (const control of document.querySelectorAll<HTMLElement>("#zoom, li button")) control.hidden = false;
  return () => choose(undefined, []);
}
