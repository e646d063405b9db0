import type { Environment } from "vitest/runtime";
import type { Cleanup } from "./cleanup";

declare global {
  /** On the global object, since vitest loads this file apart from the tests' modules. */
  var workerCleanups: Cleanup[];
}

/** Plain Node. An environment's teardown is the one hook that vitest runs when a worker ends. */
export default {
  name: "node-with-cleanups",
  viteEnvironment: "ssr",
  setup() {
    globalThis.workerCleanups = [];
    return {
      async teardown() {
        for (const cleanup of globalThis.workerCleanups.splice(0).reverse()) await cleanup();
      },
    };
  },
} satisfies Environment;
