import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const ROOT = fileURLToPath(new URL(".", import.meta.url));

/** Each has a command of its own: installing takes minutes and needs root, and a clone has no corpus and no Wine. */
const SEPARATE_SUITES = ["install", "corpus", "wine"];

/** A file that calls one of these leaves a module changed, so it gets a worker of its own. */
const CHANGES_A_MODULE = /\b(vi\.(mock|doMock|resetModules)|registerFormat|siteDatabase)\(/;

/** The tests start hundreds of short-lived processes. With these, glibc asks the system for memory far less often. */
const GLIBC_TUNABLES = ["arena_max=1", "trim_threshold=1073741824", "mmap_threshold=33554432", "hugetlb=1"]
  .map((setting) => `glibc.malloc.${setting}`)
  .join(":");

/** The test files of the suite that `mode` names, or else those of `npm test`. */
function testFiles(mode: string): string[] {
  const suiteOf = (folder = "") => (SEPARATE_SUITES.includes(folder) ? folder : undefined);
  return readdirSync(`${ROOT}tests`, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => /\.test\.tsx?$/.test(name) && suiteOf(name.split("/")[0]) === suiteOf(mode))
    .map((name) => `tests/${name}`);
}

const STARTS_A_SITE = /\b(startServer|serveFiles|servedCamp|spawnCli)\(/;

/** Files that start a site take longest. They go first, so that no worker is left alone with one at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const slow = new Set(files.filter(({ moduleId }) => STARTS_A_SITE.test(readFileSync(moduleId, "utf8"))));
    // A worker is kept only while the next file is of its project.
    return (await super.sort(files)).sort(
      (a, b) => a.project.name.localeCompare(b.project.name) || Number(slow.has(b)) - Number(slow.has(a)),
    );
  }
}

export default defineConfig(({ mode }) => {
  const files = testFiles(mode);
  const loners = files.filter((file) => CHANGES_A_MODULE.test(readFileSync(ROOT + file, "utf8")));
  const project = (name: string, include: string[], isolate: boolean) => ({
    resolve: { alias: { "@": ROOT } },
    test: {
      name,
      include,
      isolate,
      environment: "./tests/support/environment.ts",
      setupFiles: "tests/support/file-setup.ts",
      // Each start of Node reads the extra certificates, and only an install has a use for them.
      env: { GLIBC_TUNABLES, ...(mode !== "install" && { NODE_EXTRA_CA_CERTS: "" }) },
      // Generous, since they only catch a hang: the first test that needs the site may have to build it.
      testTimeout: 180_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 20_000 } },
    },
  });
  return {
    test: {
      projects: [
        project("alone", loners, true),
        project(
          "shared",
          files.filter((file) => !loners.includes(file)),
          false,
        ),
      ],
      globalSetup: "tests/support/global-setup.ts",
      reporters: ["default", "./tests/support/summary-reporter.ts"],
      sequence: { sequencer: LongestFirst },
      maxWorkers: "100%",
    },
  };
});
