import { onTestFinished, TestRunner } from "vitest";

export type Cleanup = () => unknown;

const cleanups: Cleanup[] = [];

/** Runs `cleanup` once the test file has finished, the latest first. */
export function afterFile(cleanup: Cleanup) {
  cleanups.push(cleanup);
}

/** Runs `cleanup` once the test that is running has finished, or outside a test, once the file has. */
export function afterUse(cleanup: Cleanup) {
  if (TestRunner.getCurrentTest()) onTestFinished(async () => void (await cleanup()));
  else afterFile(cleanup);
}

/** For what a worker keeps from one test file to the next. `environment.ts` runs these. */
export function afterWorker(cleanup: Cleanup) {
  globalThis.workerCleanups.push(cleanup);
}

export async function cleanUpFile() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}
