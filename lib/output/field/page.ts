import { createHash } from "node:crypto";
import { Markup, markup } from "../../base/markup";
import { PARTS_STYLE } from "../page-parts/style";
import { FIELD_PATH } from "./addresses";
import { FIELD_STYLE } from "./style";

const THEME = "#1d2b2e";

export interface FieldPage {
  /** `nonce` is that of the answer's Content-Security-Policy, which a browser keeps together with the page. */
  html: (nonce: string) => string;
  /** Changes whenever the page does. */
  version: string;
}

/** What puts the page on a home screen. `icon` is a square PNG of 192 pixels, as a `data:` address. */
export function fieldManifest(icon: string): object {
  return {
    name: "qmtrack in the field",
    short_name: "QMs",
    start_url: FIELD_PATH,
    scope: "/",
    display: "standalone",
    theme_color: THEME,
    background_color: THEME,
    icons: [{ src: icon, sizes: "192x192", type: "image/png" }],
  };
}

/**
 * The field page. It holds no leads, and needs no other file, so a browser that has kept this one can open it.
 * `script` is script/main.ts, bundled.
 */
export function fieldPage(script: string, icon: string): FieldPage {
  const html = (version: string, nonce: string): string =>
    markup`<!doctype html>
<html lang="en" data-version="${version}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta name="format-detection" content="telephone=no">
<meta name="theme-color" content="${THEME}">
<title>Field · qmtrack</title>
<link rel="manifest" href="/field/manifest.json" crossorigin="use-credentials">
<link rel="icon" href="${icon}">
<link rel="apple-touch-icon" href="${icon}">
${PARTS_STYLE}${FIELD_STYLE}
</head>
<body>
<header id="status" aria-live="polite"></header>
<main>
<div id="alerts" aria-live="polite"></div>
<h1 id="title" tabindex="-1">Field</h1>
<div id="filters" hidden></div>
<div id="screen"><noscript>This page needs JavaScript.</noscript></div>
</main>
<nav aria-label="Field"><p id="notice" role="status"></p><a href="#/">Leads</a><a href="#/plan">Plan</a><a href="#/changes">Changes</a><a href="#/caves">Caves</a></nav>
<script nonce="${nonce}">${new Markup(script)}</script>
</body>
</html>
`.source;
  const version = createHash("sha256").update(html("", "")).digest("hex").slice(0, 16);
  return { html: (nonce) => html(version, nonce), version };
}
