import { build, TARGETS } from "./targets.js";

const names = process.argv.slice(2);
if (names.some((name) => !Object.hasOwn(TARGETS, name))) {
  console.error(`Usage: npm run build -- [${Object.keys(TARGETS).join("] [")}]`);
  process.exit(2);
}
await build(names.length > 0 ? names : undefined);
