import { markup } from "../../base/markup";

/** Needs no other file, since every other address asks for the passphrase. */
export function loginPage(next: string, error: string | null): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<link rel="icon" href="data:,">
<title>Sign in · qmtrack</title>
<style>
:root { color-scheme: light dark; font: 1.06rem/1.5 system-ui, sans-serif; background: #f5f2e9; color: #1d2b2e; }
main { max-width: 22rem; margin: 12vh auto; padding: 0 0.5rem; }
h1 { font-family: Georgia, serif; }
input, button { box-sizing: border-box; width: 100%; min-height: 48px; margin: 0.25rem 0 1rem; padding: 0 0.75rem; border-radius: 8px; font: inherit; }
input { border: 1px solid #7b8686; }
button { border: 0; background: #f2b441; color: #1d2b2e; font-weight: 700; }
[role="alert"] { padding-left: 0.75rem; border-left: 4px solid #c4392b; }
@media (prefers-color-scheme: dark) { :root { background: #11191a; color: #ece8dc; } }
</style>
</head>
<body>
<main>
<h1>qmtrack</h1>
<p>Ask whoever keeps the survey data for the expedition's passphrase.</p>
${error !== null && markup`<p role="alert">${error}</p>`}
<form method="post" action="/login">
<input type="hidden" name="next" value="${next}">
<label>Passphrase <input type="password" name="passphrase" autocomplete="current-password" required autofocus></label>
<button>Sign in</button>
</form>
</main>
</body>
</html>
`.source;
}
