import { expect, test } from "vitest";
import { wantsColour } from "../../lib/cli/terminal/colour";

test.each([
  [true, {}, true],
  [false, {}, false],
  [false, { FORCE_COLOR: "1" }, true],
  [true, { FORCE_COLOR: "0" }, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
])("terminal %s with %j: colour %s", (isTTY, env, wanted) => {
  expect(wantsColour({ isTTY }, env)).toBe(wanted);
});
