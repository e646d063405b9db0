import { markup } from "../../base/markup";

/** Adds to the style of the page parts. */
export const PUBLISHED_STYLE = markup`<style>
a, summary { color: var(--way); }
nav { display: flex; flex-wrap: wrap; column-gap: 1rem; }
nav a, .link { min-width: 44px; line-height: 44px; }
summary { cursor: pointer; }
#chosen { max-height: none; }
#gone { color: var(--ink); font-size: 1rem; }
#leads > li:has(:target) { background: var(--glow); }
.more { position: relative; clear: both; margin-top: 0.25rem; min-height: 44px; font-size: 0.875rem; }
.link { position: absolute; top: 0; right: 0; text-align: center; scroll-margin-top: 40vh; }
.more summary { display: flex; align-items: center; gap: 0.75rem; width: fit-content; min-height: 44px; margin-right: 44px; text-decoration: underline; }
.more img { display: block; max-width: 100%; height: auto; border: 1px solid var(--quiet); }
.more [open] summary img { display: none; }
.more p { margin: 0.25rem 0; }
.caves, .caves ul { list-style: none; }
.caves ul { margin-left: 1rem; }
.caves li li:last-child { padding-bottom: 0; }
.caves a { display: inline-block; padding: 0.4rem 0; font-size: 1.1rem; font-weight: 700; }
.caves p { padding-bottom: 0.4rem; }
.tally { margin-left: 0.5rem; white-space: nowrap; display: inline-block; }
@media (min-width: 56rem) {
  #chosen { max-height: 35vh; }
  [role="search"] { grid-template-columns: repeat(5, minmax(0, 1fr)); }
  [role="search"] label:first-child { grid-column: 1 / -1; }
}
</style>`;
