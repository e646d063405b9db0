import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Each has a command of its own: installing takes minutes and needs root, and a clone has no corpus. */
const SEPARATE_SUITES = ["install", "corpus"];

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: [`tests/${SEPARATE_SUITES.includes(mode) ? `${mode}/` : ""}**/*.test.{ts,tsx}`],
    exclude: SEPARATE_SUITES.filter((suite) => suite !== mode).map((suite) => `tests/${suite}/**`),
    globalSetup: "tests/support/global-setup.ts",
    setupFiles: "tests/support/cleanup.ts",
    reporters: ["default", "./tests/support/summary-reporter.ts"],
    maxWorkers: "100%",
    // Generous, since they only catch a hang: the first test that needs the site may have to build it.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 20_000 } },
  },
}));
