import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["tests/**/*.test.{ts,tsx}"],
    // Installing takes minutes and needs root, so it has a command of its own.
    exclude: [mode === "install" ? "tests/!(install)/**" : "tests/install/**"],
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
