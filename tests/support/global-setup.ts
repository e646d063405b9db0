import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureBuilt } from "./build";

declare module "vitest" {
  interface ProvidedContext {
    runFolder: string;
  }
}

export default async function setup(project: TestProject) {
  await ensureBuilt("client");
  const runFolder = realpathSync(mkdtempSync(join(tmpdir(), "qmtrack-test-")));
  project.provide("runFolder", runFolder);
  return async () => {
    // The first test to need the shared PostgreSQL started it, and left it running for the others.
    const shared = join(runFolder, "shared-database");
    if (existsSync(shared)) {
      const { holdPostgres } = await import("../../lib/postgres/embedded");
      await (await holdPostgres(shared)).release();
    }
    rmSync(runFolder, { recursive: true, force: true, maxRetries: 3 });
  };
}
