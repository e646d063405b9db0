import { afterAll, vi } from "vitest";
import { cleanUpFile } from "./cleanup";

// The worker goes on to another file, which must find everything as it was.
afterAll(async () => {
  vi.useRealTimers();
  try {
    await cleanUpFile();
  } finally {
    vi.unstubAllEnvs().unstubAllGlobals().restoreAllMocks();
  }
});
