import { expect, test } from "vitest";
import { builtSettings } from "../../../lib/server/site/site";
import { ensureBuilt } from "../../support/build";

const LONGEST_WINDOWS_VARIABLE = 32_767;

test("the site's settings fit into an environment variable on Windows", async () => {
  await ensureBuilt("site");
  expect(JSON.parse(builtSettings())).toMatchObject({ poweredByHeader: false });
  expect(builtSettings().length).toBeLessThan(LONGEST_WINDOWS_VARIABLE);
});
