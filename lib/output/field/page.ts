import { createHash } from "node:crypto";
import { Markup, markup } from "../../base/markup";
import { PARTS_STYLE } from "../page-parts/style";
import { FIELD_PATH } from "./addresses";
import { FIELD_STYLE } from "./style";

const THEME = "#1d2b2e";

export interface FieldPage {
  html: string;
  /** Changes whenever the page does. */
  version: string;
  /** Its Content-Security-Policy. It names the script by its hash, since a nonce that is cached is no secret. */
  policy: string;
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
  const html = (version: string): string =>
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
<header id="status" role="status"></header>
<main>
<div id="alerts" aria-live="polite"></div>
<h1 id="title" tabindex="-1">Field</h1>
<div id="filters" hidden></div>
<div id="screen"><noscript>This page needs JavaScript.</noscript></div>
</main>
<nav aria-label="Field"><p id="notice" role="status"></p><a href="#/">Leads</a><a href="#/plan">Plan</a><a href="#/changes">Changes</a><a href="#/caves">Caves</a></nav>
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
  const hash = (text: string, encoding: "hex" | "base64"): string =>
    createHash("sha256").update(text).digest(encoding);
  const version = hash(html(""), "hex").slice(0, 16);
  const policy = [
    "default-src 'self'",
    `script-src 'sha256-${hash(script, "base64")}'`,
    "worker-src 'self'",
    "style-src 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
  return { html: html(version), version, policy };
}
