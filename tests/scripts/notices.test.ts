import { expect, test } from "vitest";
import { thirdPartyNotices } from "../../scripts/notices.js";

const notices = new Map<string, string>(
  thirdPartyNotices()
    .split(/^== /m)
    .map((notice) => [notice.split(" ", 1)[0], notice]),
);

test.each(["next", "leaflet", "commander", "pg-protocol"])(
  "the package carries the licence of %s",
  (name) => {
    expect(notices.get(name)).toMatch(/copyright/i);
  },
);

test("tools that are not shipped are not named", () => {
  expect(["vitest", "eslint", "prisma"].filter((name) => notices.has(name))).toEqual([]);
});
