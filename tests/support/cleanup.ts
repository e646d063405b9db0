import { afterAll } from "vitest";

const cleanups: (() => unknown)[] = [];

/** Runs `cleanup` once the test file has finished, the latest first. */
export function afterFile(cleanup: () => unknown) {
  cleanups.push(cleanup);
}

afterAll(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});
