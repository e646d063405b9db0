import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { requireFromBuild } from "../../../lib/server/site/own-packages";
import { makeRepository } from "../../support/repository";

const root = realpathSync(
  makeRepository({
    "node_modules/frame/index.js": 'module.exports = "another frame";',
    "node_modules/view/index.js": 'module.exports = "another view";',
    "node_modules/extra/index.js": 'module.exports = "extra";',
    "build/packages/frame/index.js": 'module.exports = `own frame, ${require("view")}`;',
    "build/packages/view/index.js": 'module.exports = "own view";',
    "build/server/page.js": 'module.exports = require("frame");',
  }),
);
const fromBuild = requireFromBuild(join(root, "build"));

test("a build's pages and packages get the packages that it carries, whatever is installed around it", () => {
  expect(fromBuild("./server/page.js")).toBe("own frame, own view");
});

test("a package that it does not carry is missing, in a clone as it would be once installed", () => {
  expect(() => fromBuild("extra")).toThrow("Cannot find module 'extra'");
});

test("files outside the build find packages as usual", () => {
  expect(createRequire(join(root, "build-tools/tool.js"))("frame")).toBe("another frame");
});
