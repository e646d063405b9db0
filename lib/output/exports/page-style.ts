import { markup } from "../../base/markup";
import { GRADE_CSS } from "../style/grade-css";

/** Inline, so that the page is one file. On paper it is black and white, with a box to tick by each open QM. */
export const PAGE_STYLE = markup`<style>
:root { color-scheme: light dark; --ink: #1c1b19; --soft: #5c5850; --rule: #dcd8cf; --paper: #fff; --mark: #fff4cc; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #ece9e2; --soft: #b0aa9e; --rule: #3a3833; --paper: #181715; --mark: #3a3316; }
}
body { max-width: 52rem; margin: 0 auto; padding: 1.25rem 1rem 3rem; font: 1rem/1.4 system-ui, sans-serif;
  color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
h1, h2, h3, h4, p, ul, dl, dd { margin: 0; padding: 0; }
h2, h3, h4 { break-after: avoid; }
a { color: inherit; }
h1 { font-size: 1.9em; line-height: 1.15; }
small, header p, .facts, .none { color: var(--soft); font-weight: 400; }
small { font-size: .7em; }
header p, nav, .none { margin-top: .4em; }
nav a { display: inline-block; margin-right: 1em; padding: .2em 0; }
.cave-heading { margin-top: 1.6em; font-size: 1.6em; }
.status-heading { margin-top: 1.2em; border-bottom: 2px solid; font-size: 1.25em; }
.group-heading { margin: 1.1em 0 .3em; font-size: 1em; }
.qm { display: grid; grid-template-columns: minmax(1.7em, max-content) fit-content(9em) 1fr auto; gap: 0 .7em; align-items: baseline;
  padding: .4em 0; border-top: 1px solid var(--rule); break-inside: avoid; }
.qm:target { background: var(--mark); }
.qm > p { grid-column: 3; }
.name { min-width: 2.8em; font-weight: 600; text-decoration: none; }
.name:hover { text-decoration: underline; }
.description, .completion { white-space: pre-line; }
.description:empty::before { content: attr(data-place); color: var(--soft); font-style: italic; }
.facts, .result { font-size: .875em; }
.facts > span, .result > span { margin-right: .7em; }
.date { white-space: nowrap; }
.grade { display: block; max-width: 5em; padding: 0 .2em; min-height: 1.4em; border-radius: .25em; text-align: center; color: var(--on-grade); background: var(--grade);
  overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.grade:empty { visibility: hidden; }
${GRADE_CSS}
footer { break-inside: avoid; }
dl { display: grid; grid-template-columns: minmax(1.7em, max-content) 1fr; gap: .3em .7em; margin-top: .6em; }
@media screen and (max-width: 30rem) {
  .qm { grid-template-columns: minmax(1.7em, max-content) 1fr; }
  .qm > p { grid-column: 2; }
}
@page { margin: 15mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  :root { --ink: #000; --soft: #333; --rule: #aaa; }
  body { max-width: none; padding: 0; font-size: 10pt; }
  nav { display: none; }
  .qm { padding: .25em 0; }
  .grade[data-grade] { border: 1px solid; color: #000; background: none; }
  .grade[data-grade="A"] { box-shadow: 0 0 0 1px; }
  .qm[data-status="open"]::after { content: "☐"; grid-area: 1 / 4; font-size: 1.2em; line-height: 1; }
}
</style>`;
