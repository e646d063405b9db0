import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli";
import { makeRepository } from "../support/repository";

const RIFT = `*begin rift
*date 2024.07.20
1 2 5.0 010 -5
2 3 5.0 020 -5
;QM1 C rift.1 - Crawl, wet
;QM2 A rift.2 - Große Halle
;QM3 B rift.3 rift.3 Alcove
*end rift
`;

function list(args, { survey = RIFT, env = {} } = {}) {
  const root = makeRepository({ "caves-4810/1/rift.svx": survey });
  return runCli(["list", root, ...args], { env: { FORCE_COLOR: undefined, ...env } });
}

test("prints the open QMs, best first, with colour only when asked", async () => {
  const plain = await list([]);
  expect(plain).toMatchObject({ status: 0, stderr: "" });
  expect(plain.stdout.match(/QM\d/g)).toEqual(["QM2", "QM1"]);
  expect(plain.stdout).not.toContain("\x1b");
  expect((await list([], { env: { FORCE_COLOR: "1" } })).stdout).toContain("\x1b[32mA");
});

test("prints CSV with no byte order mark", async () => {
  const { stdout } = await list(["--format", "csv", "--status", "all", "--grade", "b,c"]);
  expect(stdout).toBe(
    "Survey name,Survey date,QM name,Grade,Nearest station,Resolution station,Description\r\n" +
      "rift,2024.07.20,QM3,B,rift.3,rift.3,Alcove\r\n" +
      'rift,2024.07.20,QM1,C,rift.1,,"Crawl, wet"\r\n',
  );
});

test("prints JSON and HTML of what is searched for", async () => {
  expect(JSON.parse((await list(["--format", "json", "-q", "HALLE"])).stdout)).toMatchObject([
    { cave: "4810-1", name: "QM2", date: "2024-07-20", file: "caves-4810/1/rift.svx", line: 6 },
  ]);
  const { stdout } = await list(["--format", "html", "-q", "halle"]);
  expect(stdout.match(/(?<=class="description">)[^<]*/g)).toEqual(["Große Halle"]);
});

test("problems go to stderr and do not fail the command", async () => {
  const { status, stdout, stderr } = await list(["--format", "json"], { survey: `*include lost\n${RIFT}` });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toHaveLength(2);
  expect(stderr).toMatch(/^caves-4810\/1\/rift\.svx:1: error: .*lost/);
});

test("a cave that does not exist is answered with those that do", async () => {
  expect(await list(["--format", "json", "--cave", "1"])).toMatchObject({
    status: 0,
    stdout: "[]\n",
    stderr: 'qmtrack: no cave "1"; those with QMs are 4810-1\n',
  });
});

test("a wrong filter, format or path exits 2 and names the fault", async () => {
  for (const run of [
    await list(["--year", "wrong"]),
    await list(["--format", "wrong"]),
    await runCli(["list", join(makeRepository({}), "wrong")]),
  ]) {
    expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("wrong") });
  }
});
