import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { packageFile } from "../../lib/base/package-files";

const readCase = (name: string) => readRepository(packageFile(`tests/fixtures/cases/${name}`));

test("stray-file: a file that nothing inputs does not split its cave", async () => {
  const { caves, qms } = await readCase("stray-file");
  expect(caves).toEqual([
    { id: "other", name: "other" },
    { id: "pot", name: "Thistle Pot" },
    { id: "third", name: "third" },
  ]);
  expect(qms.map(({ cave }) => cave).sort()).toEqual(["other", "pot", "pot", "third"]);
});

test("one-system: joined caves are a system, which takes the parts with no entrance", async () => {
  const { caves, qms } = await readCase("one-system");
  expect(caves).toEqual([
    { id: "big", name: "Big System", system: "big" },
    { id: "e1", name: "Top entrance", system: "big" },
    { id: "e2", name: "Second entrance", system: "big" },
    { id: "e3", name: "Third entrance", system: "big" },
    { id: "e4", name: "Low entrance", system: "big" },
    { id: "small", name: "Small Pot" },
  ]);
  expect(qms.map(({ cave }) => cave).sort()).toEqual(["big", "big", "e1", "e2", "e3", "e4", "small"]);
});
