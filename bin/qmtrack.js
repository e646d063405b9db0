#!/usr/bin/env node
// CommonJS (see package.json beside this file), because Node starts it sooner than an ES module.
require("node:module").enableCompileCache?.();
require("../dist/main.js").main(process.argv.slice(2));
