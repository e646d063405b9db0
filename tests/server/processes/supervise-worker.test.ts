import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { superviseWorker } from "../../../lib/server/processes/supervise-worker";
import { stillRunning } from "../../support/processes";
import { makeRepository } from "../../support/repository";

test("a worker that cannot stay up is given up on, with the reason", async () => {
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  const root = makeRepository({ "worker.cjs": "process.exit(7)" });
  const { message } = await superviseWorker(join(root, "worker.cjs"), 0).failed;
  expect(message).toBe("The ingest worker keeps stopping (exit status 7).");
});

test("a worker too busy to notice the request to stop is ended", async () => {
  const root = makeRepository({
    "worker.cjs":
      "require('fs').writeFileSync(__dirname + '/pid', `${process.pid}`); setInterval(() => {}, 1000)",
  });
  const worker = superviseWorker(join(root, "worker.cjs"));
  const pid = () => Number(readFileSync(join(root, "pid"), "utf8"));
  await expect.poll(pid).toBeGreaterThan(0);
  await worker.stop();
  expect(stillRunning([pid()])).toEqual([]);
});
