import { join } from "node:path";
import { ROOT, run } from "./run.js";
import { build } from "./targets.js";

await build();
const bundle = join(ROOT, "node_modules/.cache/qmtrack/bench.mjs");
await (await import("./bundle.js")).bundleModule("bench/main.ts", bundle);
await run(process.execPath, [bundle, ...process.argv.slice(2)], {
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
