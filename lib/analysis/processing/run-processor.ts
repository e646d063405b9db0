import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Problem } from "../../base/problems/problem";
import { messageOf } from "../../base/problems/user-error";
import { clip } from "../../base/text/lines";
import type { TopFile } from "../../formats/interface/processing";
import { checkThreeD } from "../../formats/three-d/read";
import { dotted, joinNames } from "../../model/survey/names";
import type { Reading } from "../repository/reading";
import { FaultReport } from "./fault-report";
import { LeftOut } from "./leave-out";
import { runProgram } from "./run-program";

/** For all the runs on one top-level file together. */
export const TIME_LIMIT_MS = 300_000;
/** Therion stops at its first error, so each of its errors takes a run. */
const MOST_RUNS = 30;
/** The programs convert coordinates with PROJ, which a machine may have set to fetch datum grids. */
const OFFLINE = { PROJ_NETWORK: "OFF" };

export interface RunLimits {
  signal?: AbortSignal;
  timeLimitMs?: number;
}

/**
 * With `bytes`, the problems say what was left out of them. `lasting` is false where the same data might do better
 * another time.
 */
export type Processed = { problems: Problem[] } & ({ bytes: Uint8Array } | { lasting: boolean });

/**
 * Runs the program at `path` on a top-level file, and again on a copy for as long as leaving out its faults helps.
 * All that is written goes into a scratch folder.
 */
export async function runProcessor(
  path: string,
  top: TopFile,
  reading: Reading,
  { signal, timeLimitMs = TIME_LIMIT_MS }: RunLimits,
): Promise<Processed> {
  const { program } = top;
  const report = new FaultReport(top, reading);
  const deadline = Date.now() + timeLimitMs;
  let leftOut: LeftOut | undefined;
  const failure = (lasting: boolean, cause?: string): Processed => ({
    problems: report.failure(leftOut, cause),
    lasting,
  });
  const hasLead = (station: string): boolean => {
    const name = joinNames(top.prefix, dotted(station));
    return reading.qms.some(({ nearestStation }) => nearestStation === name);
  };
  let scratch: string | undefined;
  try {
    scratch = await mkdtemp(join(resolve(tmpdir()), "qmtrack-survey-"));
    const paths = { input: resolve(reading.root, top.file), output: join(scratch, "survey.3d"), scratch };
    // Therion makes a temporary folder of its own, which would stay behind if it were stopped.
    const env = { ...program.env, ...OFFLINE, TMPDIR: scratch, TMP: scratch, TEMP: scratch };
    for (let runs = 1; runs <= MOST_RUNS; runs++) {
      const args = await (leftOut ? leftOut.copy.prepare(paths, leftOut.changed) : program.prepare(paths));
      const run = await runProgram(path, args, {
        scratch,
        env,
        timeLimitMs: Math.max(deadline - Date.now(), 1),
        signal,
      });
      if (run.ending === "timed-out") return failure(true, `was stopped after ${timeLimitMs / 1000} seconds`);
      if (run.ending === "interrupted") return failure(false, "was interrupted or crashed");

      const complaints = (leftOut?.copy ?? program).complaints(run.output, reading.root);
      const hasComplained = complaints.errors.length + complaints.untied.length > 0;
      report.add(complaints);
      if (hasComplained) leftOut ??= new LeftOut(program.copy());
      const leavesOutMore = hasComplained && leftOut!.heed(complaints);
      if (run.ending === "done") {
        const bytes = await readFile(paths.output);
        checkThreeD(bytes);
        return { bytes, problems: leftOut ? report.partial(leftOut) : [] };
      }
      if (!hasComplained) {
        const last = clip(run.output.trim().split("\n").at(-1) ?? "", 200);
        return failure(false, `failed (${last || "with no message"})`);
      }
      // The copy mends some faults by itself, such as an include in the wrong letter case.
      const isCopyUntried = runs === 1;
      if (!leftOut!.placesAnything(hasLead) || !(leavesOutMore || isCopyUntried)) break;
    }
    return failure(true);
  } catch (error) {
    signal?.throwIfAborted();
    return failure(false, `gave no .3d that can be read (${messageOf(error)})`);
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
