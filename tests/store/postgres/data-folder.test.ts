import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { defaultDataFolder } from "../../../lib/store/postgres/data-folder";
import { makeRepository } from "../../support/repository";

test("each repository has one data folder, however it is named", () => {
  const root = makeRepository({ "2031/surveys/a.svx": "", "2032/surveys/a.svx": "" });
  symlinkSync(join(root, "2031/surveys"), join(root, "link"), "junction");
  const folder = defaultDataFolder(join(root, "2031/surveys"));
  expect(defaultDataFolder(join(root, "link"))).toBe(folder);
  expect(defaultDataFolder(`${root}/2032/../2031/surveys/`)).toBe(folder);
  expect(defaultDataFolder(join(root, "2032/surveys"))).not.toBe(folder);
});
