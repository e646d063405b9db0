import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { allQms } from "../../lib/store/queries/qms";
import { parseFilter } from "../../lib/model/filters/filter";
import { parseEventRequest } from "../../lib/tracking/recording/event-request";
import { recordEvent } from "../../lib/tracking/recording/record";
import { ingestOnce } from "../../lib/tracking/ingest/ingest";
import { runCli } from "../support/cli";
import { corpusPath } from "../support/corpus";
import { freshDatabase } from "../support/database";
import { tempFolder } from "../support/repository";
import { hasCavern } from "../support/tools";

test.skipIf(!hasCavern)("50 ticks on a real repository change those QMs and nothing else", async () => {
  const root = tempFolder();
  cpSync(corpusPath("loser"), root, { recursive: true });
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: root, maxBuffer: 2 ** 28 }).toString("latin1");
  run("chmod", "-R", "u+w", ".");
  run("git", "init", "-q");
  run("git", "-c", "core.autocrlf=false", "add", ".");
  const positions = () => {
    const output = join(tempFolder(), "out.3d");
    run("cavern", "--quiet", "--no-auxiliary-files", `--output=${output}`, "1623.svx");
    return run("dump3d", output)
      .split("\n")
      .filter((line) => line.startsWith("NODE"));
  };
  const before = positions();
  const ingested = async () => {
    const { db, url } = await freshDatabase();
    await ingestOnce(db, root);
    return { db, url, list: () => allQms(db, { filter: parseFilter({ status: "all" }), sort: [] }) };
  };

  const { db, url, list } = await ingested();
  const qms = await list();
  const open = qms
    .filter(({ status }) => status === "open")
    .filter((_, index) => index % 6 === 0)
    .slice(0, 42);
  const done = qms.filter(({ status }) => status === "completed").slice(0, 8);
  const post = (qm, body) =>
    recordEvent(db, qm.id, parseEventRequest({ by: "Zoë", note: "naß\n洞", ...body }));
  for (const [index, qm] of open.entries()) {
    const pushed = { resolutionStation: done[index % 8].resolutionStation };
    await post(qm, {
      type: "tick",
      ...(index % 2 && pushed.resolutionStation !== qm.nearestStation ? pushed : { outcome: "dead-end" }),
    });
  }
  for (const qm of done) await post(qm, { type: "reopen" });
  const ticked = await list();

  const env = { DATABASE_URL: url };
  const patch = await runCli(["patch", root], { env });
  execFileSync("git", ["apply", "--check"], { cwd: root, input: patch.bytes });
  expect(await runCli(["apply", root], { env })).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("50 QMs"),
  });
  expect((await runCli(["apply", root], { env })).stdout).toBe("Nothing to write.\n");

  const diff = run("git", "diff", "-U0")
    .split("\n")
    .filter((line) => /^[+-](?![+-]{2})/.test(line));
  const count = (pattern) => diff.filter((line) => pattern.test(line)).length;
  expect([diff.length, count(/^-;.{0,3}QM/), count(/^\+;.{0,3}QM/), count(/^\+; (Ticked|Reopened)/)]).toEqual(
    [150, 50, 50, 50],
  );
  expect(positions()).toEqual(before);

  const listed = (
    await runCli(["svx2qm", "--format", "csv", ...new Set(qms.map(({ file }) => file))], { cwd: root })
  ).stdout;
  const isListed = ({ name, grade, typed }) => listed.includes(`,${name},${grade},${typed.nearestStation},`);
  expect([open.filter(isListed).length, done.filter(isListed).length]).toEqual([0, 8]);
  const state = ({ survey, name, status, outcome, resolutionStation }) =>
    [survey, name, status, outcome, resolutionStation].join();
  expect((await (await ingested()).list()).map(state).sort()).toEqual(ticked.map(state).sort());
});
