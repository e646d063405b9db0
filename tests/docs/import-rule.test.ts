import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { packageFile } from "../../lib/base/package-files";
import { makeRepository } from "../support/repository";

test("the linter fails on each kind of import that the architecture page forbids", () => {
  const imports = {
    "lib/model/up.ts": "../store/down",
    "lib/store/down.ts": "../misc/stray",
    "lib/misc/stray.ts": "../base/one",
    "lib/base/one.ts": "./other",
    "lib/base/other.ts": "./one",
    "lib/output/a/first.ts": "../b/second",
    "lib/output/b/second.ts": "../../base/one",
    "lib/output/b/third.ts": "../a/first",
    "lib/formats/slate/read.ts": "../chalk/read",
    "lib/formats/chalk/read.ts": "react",
    "lib/analysis/nosy.ts": "../formats/slate/read",
    "app/page.ts": "pg",
  };
  const cwd = makeRepository({
    ...Object.fromEntries(Object.entries(imports).map(([file, from]) => [file, `import "${from}";`])),
    "node_modules/react/index.js": "",
    "node_modules/pg/index.js": "",
    "tsconfig.json": "{}",
  });
  const program = packageFile("node_modules/.bin/depcruise");
  const args = ["lib", "app", "--config", packageFile(".dependency-cruiser.js"), "--output-type", "err"];
  const { status, stdout } = spawnSync(program, args, { cwd, encoding: "utf8" });
  expect(status).not.toBe(0);
  expect(new Set(stdout.match(/[a-z-]+(?=: (?:lib|app)\/)/g))).toEqual(
    new Set([
      "layers-import-one-way",
      "lib-holds-only-layers",
      "no-cycle-of-files",
      "no-cycle-of-folders",
      "formats-stay-apart",
      "only-the-registry-names-a-format",
      "readers-need-no-database-or-react",
      "pages-hold-no-sql",
    ]),
  );
});
