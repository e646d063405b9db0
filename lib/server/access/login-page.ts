import { offeredLanguages } from "../../base/languages/catalogues";
import { type Markup, markup } from "../../base/markup";
import type { Phrase } from "../../base/words/phrase";
import type { Words } from "../../base/words/words";

function languageLinks(next: string, words: Words): Markup[] {
  return offeredLanguages().map(({ language, name }) => {
    const query = new URLSearchParams({ to: language, next: `/login?${new URLSearchParams({ next })}` });
    const current = language === words.language && markup` aria-current="true"`;
    return markup`<a href="/language?${String(query)}" lang="${language}"${current}>${name}</a>`;
  });
}

/** Needs no other file, since every other address asks for the passphrase. */
export function loginPage(next: string, error: Phrase | null, words: Words): string {
  return markup`<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<link rel="icon" href="data:,">
<title>${words.t("signIn.button")} · qmtrack</title>
<style>
:root { color-scheme: light dark; font: 1.06rem/1.5 system-ui, sans-serif; background: #f5f2e9; color: #1d2b2e; }
main { max-width: 22rem; margin: 12vh auto; padding: 0 0.5rem; }
h1 { font-family: Georgia, serif; }
input, button { box-sizing: border-box; width: 100%; min-height: 48px; margin: 0.25rem 0 1rem; padding: 0 0.75rem; border-radius: 8px; font: inherit; }
input { border: 1px solid #7b8686; }
button { border: 0; background: #f2b441; color: #1d2b2e; font-weight: 700; }
nav a { display: inline-block; padding: 0.6rem 0.9rem 0.6rem 0; color: inherit; }
nav [aria-current] { font-weight: 700; text-decoration: none; }
[role="alert"] { padding-left: 0.75rem; border-left: 4px solid #c4392b; }
@media (prefers-color-scheme: dark) { :root { background: #11191a; color: #ece8dc; } }
</style>
</head>
<body>
<main>
<h1>qmtrack</h1>
<p>${words.t("signIn.ask")}</p>
${error !== null && markup`<p role="alert">${words.say(error)}</p>`}
<form method="post" action="/login">
<input type="hidden" name="next" value="${next}">
<label>${words.t("signIn.passphrase")} <input type="password" name="passphrase" autocomplete="current-password" required autofocus></label>
<button>${words.t("signIn.button")}</button>
</form>
<nav aria-label="${words.t("language.switch")}">${languageLinks(next, words)}</nav>
</main>
</body>
</html>
`.source;
}
