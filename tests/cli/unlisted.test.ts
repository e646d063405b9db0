import { expect, test } from "vitest";
import { survey } from "../analysis/repository/reading";
import { runCli } from "../support/cli";
import { makeRepository } from "../support/repository";

const REMARKS = ["3 4 5 0 0 ; draughting slot", "; the pitch at stn 2 was not descended"];

test("unlisted prints the possible leads, strongest first", async () => {
  const root = makeRepository({ "rift.svx": survey("rift", ...REMARKS) });
  const place = { cave: "rift", survey: "rift", file: "rift.svx" };
  expect(JSON.parse((await runCli(["unlisted", root, "--format", "json"])).stdout)).toEqual([
    { ...place, station: "rift.2", line: 5, sentence: "the pitch at stn 2 was not descended" },
    { ...place, station: "rift.4", line: 4, sentence: "draughting slot" },
  ]);
  expect((await runCli(["unlisted", root])).stdout).toContain("rift.svx:4: rift.4\n  draughting slot\n");
});

test("list counts them on stderr where there are no QMs, and lists none", async () => {
  const root = makeRepository({ "rift.svx": survey("rift", ...REMARKS) });
  const { stdout, stderr } = await runCli(["list", root, "--format", "json"]);
  expect(JSON.parse(stdout)).toEqual([]);
  expect(stderr).toContain("2 possible leads");
});
