import { packageFile } from "../../lib/base/package-files";
import type { Row } from "../measurement";
import { timeProcess } from "../timing";

/** One run of `npm test`. The benchmark has built everything, so no build is counted. */
export async function measureTestSuite(): Promise<Row[]> {
  const seconds = await timeProcess(process.execPath, [packageFile("scripts", "test.js")]);
  const detail = `${seconds.toFixed(0)} s, in one run`;
  return [{ work: "npm test", value: seconds / 60, aim: 4, unit: " min", detail }];
}
