import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureBuilt } from "./build";
import { postgresPid, postgresPidFile } from "./processes";

declare module "vitest" {
  interface ProvidedContext {
    runFolder: string;
  }
}

export default async function setup(project: TestProject) {
  await ensureBuilt("client");
  const runFolder = realpathSync(mkdtempSync(join(tmpdir(), "qmtrack-test-")));
  project.provide("runFolder", runFolder);
  const shared = join(runFolder, "shared-database");
  // After a signal vitest exits without the teardown below. SIGQUIT is PostgreSQL's immediate shutdown.
  process.once("exit", () => {
    if (existsSync(postgresPidFile(shared))) process.kill(postgresPid(shared), "SIGQUIT");
    rmSync(runFolder, { recursive: true, force: true, maxRetries: 3 });
  });
  return async () => {
    // The first test to need the shared PostgreSQL started it, and left it running for the others.
    if (existsSync(shared)) {
      const { holdPostgres } = await import("../../lib/store/postgres/embedded");
      await (await holdPostgres(shared)).release();
    }
  };
}
