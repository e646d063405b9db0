import { distance, pathData, type Point } from "../../drawing/scale";
import { pathTo } from "../path-tree";
import type { PlanDrawing } from "../plan-drawing";
import { element } from "./element";
import { panAndZoom } from "./viewport";

/** In pixels: how far from a mark a tap still means it. */
const FINGER = 20;

/** Leads are known by their numbers. */
export interface PlanLeads {
  ways: PlanDrawing["ways"];
  wayEndOf(number: number): number;
  /** The lead's entry, to be listed under the plan. */
  entryOf(number: number): string;
}

export interface LivePlan {
  /** Draws the way to a lead, and brings it into view. `offered` replaces what is listed under the plan. */
  show(number: number, offered?: number[]): void;
  clear(): void;
}

/** Brings the page's `planFigure` to life: it pans and zooms, and a tap chooses a lead. */
export function chooseOnPlan(svg: SVGSVGElement, leads: PlanLeads): LivePlan {
  const markOf = (number: number): SVGAElement => element(`#mark-${number}`);
  const wayTo = (number: number): Point[] =>
    pathTo(leads.ways, leads.wayEndOf(number)).map(([x, y]) => ({ x, y }));

  /** Draws the way to one lead, and lists `offered` under the plan, so that each lead of a station can be had. */
  function choose(chosen: number | undefined, offered?: number[]): void {
    if (offered) {
      const list = element("#chosen");
      list.innerHTML = offered.map((number) => leads.entryOf(number)).join("");
      for (const copy of list.children) copy.id = copy.id.replace("lead", "copy");
    }
    for (const old of document.querySelectorAll(".chosen")) old.classList.remove("chosen");
    element("#way").setAttribute("d", chosen ? pathData([wayTo(chosen)]) : "");
    if (!chosen) return;
    for (const part of ["lead", "copy", "mark"])
      document.getElementById(`${part}-${chosen}`)?.classList.add("chosen");
    element("#key").before(markOf(chosen));
  }

  const bringIntoView = panAndZoom(svg, (tap) => {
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
  element("#zoom").hidden = false;

  return {
    show(number, offered) {
      choose(number, offered);
      const { e: x, f: y } = markOf(number).transform.baseVal.getItem(0).matrix;
      bringIntoView([{ x, y }, ...wayTo(number)]);
    },
    clear: () => choose(undefined, []),
  };
}
