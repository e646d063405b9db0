import { markup } from "../../base/markup";

/**
 * Targets are sized for cold hands, and a form's buttons come a moment late, so that a double tap on Tick decides nothing.
 * Pulling the page down would reload it, which fails with no connection.
 */
export const FIELD_STYLE = markup`<style>
:root { --rock: #1d2b2e; --on-rock: #ece8dc; --lamp: #f2b544; --touch: 56px; scroll-padding: 3rem 0 8rem; }
html, body { overscroll-behavior-y: none; }
body { max-width: 44rem; padding: 0 0 8rem; }
main, main:has(.map) { display: block; margin: 0; padding: 0.5rem 0.75rem; }
h1 { margin-bottom: 0.4rem; font-size: 1.2rem; outline: none; }
h2 { margin: 1rem 0 0.3rem; }
a { color: inherit; }
button, .button, input, select, textarea { min-height: var(--touch); min-width: var(--touch); touch-action: manipulation; }
button, .button { display: inline-grid; place-content: center; padding: 0 0.6rem; border: 1px solid var(--quiet); border-radius: 0.4rem; font-weight: 600; text-align: center; text-decoration: none; overflow-wrap: normal; }
textarea { padding: 0.5rem; }
.primary { border-color: var(--rock); background: var(--lamp); color: var(--rock); }
button:disabled { opacity: 0.6; }
#status { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 0.75rem; padding: 0.5rem 0.75rem; background: var(--rock); color: var(--on-rock); font-size: 0.9rem; }
#status b { color: var(--lamp); }
nav { position: fixed; inset: auto 0 0; z-index: 1; display: grid; grid-template-columns: repeat(4, auto); max-width: 44rem; margin: auto; padding-bottom: env(safe-area-inset-bottom); background: var(--rock); color: var(--on-rock); }
nav a { display: grid; place-content: center; min-height: 60px; border-top: 4px solid transparent; font-weight: 600; text-decoration: none; white-space: nowrap; }
nav a[aria-current] { border-color: var(--lamp); color: var(--lamp); }
#notice { grid-column: 1 / -1; background: var(--lamp); color: var(--rock); font-weight: 600; }
#notice:not(:empty) { padding: 0.5rem 0.75rem; }
.alert { display: grid; gap: 0.4rem; margin-bottom: 0.5rem; padding: 0.5rem; border-left: 4px solid var(--way); background: var(--glow); }
.alert:empty { display: none; }
#filters { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0.3rem 0.5rem; align-items: end; }
#filters [role="search"] { grid-column: 1 / -1; }
#filters:not(.unfolded) [role="search"] label:not(:first-child) { display: none; }
.row { display: flex; gap: 0.5rem; align-items: center; justify-content: space-between; margin: 0.5rem 0; }
.buttons { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.6rem; margin: 0.6rem 0; }
.buttons > :last-child:nth-child(odd) { grid-column: 1 / -1; }
.beside { float: right; display: grid; gap: 0.6rem; min-width: 5.2rem; margin-left: 0.6rem; }
li button { float: none; margin: 0; }
.change { margin: 0.2rem 0; white-space: pre-line; }
.change b { padding: 0 0.35rem; border-radius: 0.25rem; background: var(--lamp); color: var(--rock); }
.change b.refused { background: var(--way); color: var(--paper); }
.note { white-space: pre-line; }
.form, .prose { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
.form .buttons { margin: 0; }
.form .primary { min-height: 64px; font-size: 1.15rem; }
.form [type="file"] { padding: 0.8rem 0.5rem; }
.offers { display: flex; flex-wrap: wrap; gap: 0.5rem; }
.offers:empty { display: none; }
.cave { display: flex; gap: 0.75rem; align-items: center; min-height: var(--touch); border-top: 1px solid var(--quiet); color: var(--ink); font-size: 1.05rem; }
.cave.part { padding-left: 1.5rem; }
.cave input { flex: none; width: 44px; min-width: 0; height: 44px; min-height: 0; margin: 0; accent-color: var(--lamp); }
.stuck { position: sticky; bottom: 4.5rem; width: 100%; }
#languages { display: grid; grid-template-columns: repeat(auto-fit, minmax(6rem, 1fr)); gap: 0.5rem; margin-top: 2rem; }
#languages button { padding: 0; font-size: 0.875rem; }
#languages small { grid-column: 1 / -1; }
#languages [aria-pressed="true"] { border-width: 3px; background: var(--glow); }
.filling nav a, .filling #languages { display: none; }
.filling { padding-bottom: 0; }
.filling .stuck { bottom: 0; padding: 0.5rem 0; background: var(--paper); animation: unseen 0.4s; }
@keyframes unseen { from, to { visibility: hidden; } }
h1:has(+ #filters:not([hidden])) { height: 1px; margin: 0; overflow: hidden; }
.filling #notice { display: none; }
.photos { display: grid; gap: 0.5rem; }
.thumbnail { float: left; margin-right: 0.5rem; }
.picture svg { width: 100%; max-width: 32rem; height: auto; }
img { max-width: 100%; }
li img { max-height: 8rem; }
.map { position: relative; top: 0; margin: 0.5rem 0; }
#plan { height: min(100vw, 48vh); }
#chosen { max-height: none; }
</style>`;
