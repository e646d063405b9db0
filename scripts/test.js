import { run } from "./run.js";
import { build } from "./targets.js";

const args = process.argv.slice(2);
// Chosen tests build what they need. A whole run builds first, so that no test's clock runs during the build.
await build(args.length > 0 ? [] : undefined);
await run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...args], {
  stdio: "inherit",
  env: { NODE_ENV: "test" },
});
