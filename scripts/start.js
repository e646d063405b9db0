import { createRequire } from "node:module";
import { build } from "./targets.js";

// npm passes a signal to the shell that it started, and some shells die without passing it on.
const parent = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(watch);
  process.kill(process.pid, "SIGTERM");
}, 100).unref();

await build();
// npm runs scripts in the package's folder, but a PATH is relative to where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await createRequire(import.meta.url)("../dist/main.js").main(["serve", ...process.argv.slice(2)]);
