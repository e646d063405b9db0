import { markup } from "../../base/markup";
import { GRADE_CSS } from "../style/grade-css";

/** For the parts in this folder, and the page around them. */
export const PARTS_STYLE = markup`<style>
:root { color-scheme: light dark; --paper: #fffefb; --ink: #1b2527; --quiet: #535e5f; --glow: #fcefcf; --way: #c2185b; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #11181a; --ink: #e9e6dc; --quiet: #a7b2b1; --glow: #382d14; --way: #f2b544; }
}
* { box-sizing: border-box; }
body { max-width: 80rem; margin: auto; padding: 0.75rem; background: var(--paper); color: var(--ink); font: 1rem/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2, p, ul { margin: 0; padding: 0; }
h1 { font-size: 1.4rem; }
h2 { font-size: 1rem; }
small, header p, .lead-facts, label { color: var(--quiet); font-size: 0.875rem; }
[hidden], .hidden { display: none !important; }
button, input, select, textarea { min-width: 44px; min-height: 44px; border: 1px solid var(--quiet); border-radius: 0.4rem; padding: 0 0.5rem; background: var(--paper); color: var(--ink); font: 1rem system-ui, sans-serif; }
main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.75rem; margin-top: 0.5rem; align-items: start; }
[role="search"] { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.3rem 0.5rem; }
[role="search"] label:first-child { grid-column: span 2; }
label > * { width: 100%; }
#count { margin: 0.5rem 0; font-weight: 700; }
li { display: flow-root; padding: 0.5rem 0.25rem; border-top: 1px solid var(--quiet); }
li:target, li.chosen { background: var(--glow); }
li button { float: right; margin-left: 0.5rem; }
.description { font-size: 1.1rem; }
.lead-warning { padding-left: 0.4rem; border-left: 4px solid var(--way); font-weight: 600; }
${GRADE_CSS}
.grade:not(:empty) { padding: 0.05rem 0.4rem; border-radius: 0.25rem; background: var(--grade); color: var(--on-grade); }
.map { position: relative; }
#plan { display: block; width: 100%; height: min(100vw, 60vh); outline: 1px solid var(--quiet); user-select: none; -webkit-user-select: none; }
#plan.live { touch-action: none; cursor: grab; }
.passage, #way, #bar { fill: none; stroke: var(--quiet); stroke-linejoin: round; vector-effect: non-scaling-stroke; }
#way { stroke: var(--way); stroke-width: 4; }
#bar { stroke: var(--ink); stroke-width: 2; }
.sized { transform: scale(var(--pixel)); font-size: 12px; font-weight: 700; fill: var(--ink); }
.mark circle { fill: var(--grade); stroke: var(--paper); }
.mark text { fill: var(--on-grade); text-anchor: middle; }
.mark.chosen circle { r: 12px; stroke: var(--way); stroke-width: 4; }
.north { position: absolute; top: 0.3rem; left: 0.5rem; }
#zoom { position: absolute; top: 0.3rem; right: 0.3rem; display: grid; gap: 0.3rem; }
#chosen { max-height: 35vh; overflow: auto; }
footer { margin-top: 1rem; line-height: 1.8; }
@media (min-width: 56rem) {
  main:has(.map) { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .map { position: sticky; top: 0.5rem; }
}
</style>`;
