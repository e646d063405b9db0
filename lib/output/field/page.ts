import { createHash } from "node:crypto";
import { offeredLanguages } from "../../base/languages/catalogues";
import { Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import { scriptWords } from "../page-parts/script-data";
import { PARTS_STYLE } from "../page-parts/style";
import { FIELD_PATH } from "./addresses";
import { FIELD_STYLE } from "./style";

/** The labels in the pictures of a copy are phrases. */
const PHRASES_IN_COPY = /^picture\./;

const THEME = "#1d2b2e";

export interface FieldPage {
  /** `nonce` is that of the answer's Content-Security-Policy, which a browser keeps together with the page. */
  html: (nonce: string) => string;
  /** Changes whenever the page does, and so with its language. */
  version: string;
}

/** What puts the page on a home screen. `icon` is a square PNG of 192 pixels, as a `data:` address. */
export function fieldManifest(icon: string, words: Words): object {
  return {
    name: words.t("field.appName"),
    short_name: words.t("field.appShortName"),
    lang: words.language,
    start_url: FIELD_PATH,
    scope: "/",
    display: "standalone",
    theme_color: THEME,
    background_color: THEME,
    icons: [{ src: icon, sizes: "192x192", type: "image/png" }],
  };
}

/** Buttons, because a link would fail out of range. See script/language.ts. */
function languageSwitch(words: Words): Markup {
  const buttons = offeredLanguages().map(
    ({ language, name }) =>
      markup`<button type="button" data-do="language" value="${language}" lang="${language}" aria-pressed="${String(language === words.language)}">${name}</button>`,
  );
  const notice = words.t("language.notice");
  return markup`<div id="languages" role="group" aria-label="${words.t("language.switch")}">${buttons}${notice !== "" && markup`<small>${notice}</small>`}</div>`;
}

/**
 * The field page. It holds no leads, and needs no other file, so a browser that has kept this one can open it.
 * `script` is script/main.ts, bundled.
 */
export function fieldPage(script: string, icon: string, words: Words): FieldPage {
  const title = words.t("field.title");
  const messages = scriptWords(script, words, PHRASES_IN_COPY);
  const html = (version: string, nonce: string): string =>
    markup`<!doctype html>
<html lang="${words.language}" data-version="${version}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta name="format-detection" content="telephone=no">
<meta name="theme-color" content="${THEME}">
<title>${title} · qmtrack</title>
<link rel="manifest" href="/field/manifest.json" crossorigin="use-credentials">
<link rel="icon" href="${icon}">
<link rel="apple-touch-icon" href="${icon}">
${PARTS_STYLE}${FIELD_STYLE}
</head>
<body>
<header id="status" aria-live="polite"></header>
<main>
<div id="alerts" aria-live="polite"></div>
<h1 id="title" tabindex="-1">${title}</h1>
<div id="filters" hidden></div>
<div id="screen"><noscript>${words.t("field.needsScript")}</noscript></div>
${languageSwitch(words)}
</main>
<nav aria-label="${title}"><p id="notice" role="status"></p><a href="#/">${words.t("field.leads")}</a><a href="#/plan">${words.t("offline.plan")}</a><a href="#/changes">${words.t("field.changes")}</a><a href="#/caves">${words.t("offline.caves")}</a></nav>
${messages}
<script nonce="${nonce}">${new Markup(script)}</script>
</body>
</html>
`.source;
  const version = createHash("sha256").update(html("", "")).digest("hex").slice(0, 16);
  return { html: (nonce) => html(version, nonce), version };
}
