#!/usr/bin/env node
// CommonJS (see package.json beside this file), because Node starts it sooner than an ES module.
const args = process.argv.slice(2);
// Only a fresh clone lacks the build.
if (!require("node:fs").existsSync(`${__dirname}/../dist/main.js`)) {
  const { status } = require("node:child_process").spawnSync(
    process.execPath,
    [`${__dirname}/../scripts/build.js`],
    {
      stdio: ["ignore", 2, 2],
    },
  );
  // The build has said why.
  if (status !== 0) process.exit(2);
}
// Start-up is most of svx2qm's time, so it has a small bundle of its own.
if (!(args[0] === "svx2qm" && require("../dist/svx2qm.js").svx2qmDirectly(args.slice(1)))) {
  require("node:module").enableCompileCache?.();
  require("../dist/main.js").main(args);
}
