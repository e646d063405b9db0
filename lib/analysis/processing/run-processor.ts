import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { messageOf } from "../../base/problems/user-error";
import { counted } from "../../base/text/counted";
import { clip } from "../../base/text/lines";
import type { Program, TopFile } from "../../formats/interface/processing";
import { checkThreeD } from "../../formats/three-d/read";
import { findProgram, runProgram } from "./run-program";

export const TIME_LIMIT_MS = 300_000;
const MOST_ERRORS = 20;
/** The programs convert coordinates with PROJ, which a machine may have set to fetch datum grids. */
const OFFLINE = { PROJ_NETWORK: "OFF" };

export interface RunLimits {
  signal?: AbortSignal;
  timeLimitMs?: number;
}

/** `lasting` is false where the same data might do better another time. */
export type Processed = { bytes: Uint8Array } | { problems: Problem[]; lasting: boolean };

export function findProcessor({ name, setting }: Program): string | undefined {
  return findProgram(process.env[setting] || name);
}

/** Runs the program at `path` on a top-level file. All that it writes goes into a scratch folder. */
export async function runProcessor(
  path: string,
  top: TopFile,
  root: string,
  { signal, timeLimitMs = TIME_LIMIT_MS }: RunLimits,
): Promise<Processed> {
  const { program } = top;
  const failure = (cause: string, { lasting }: { lasting: boolean }, errors: Problem[] = []): Processed => {
    const message = `${program.name} ${cause}, so positions are not brought up to date`;
    return { problems: [problem("not-processed", { file: top.file, line: 0 }, message), ...errors], lasting };
  };
  let scratch: string | undefined;
  try {
    scratch = await mkdtemp(join(resolve(tmpdir()), "qmtrack-survey-"));
    const output = join(scratch, "survey.3d");
    const args = await program.prepare({ input: resolve(root, top.file), output, scratch });
    // Therion makes a temporary folder of its own, which would stay behind if it were stopped.
    const env = { ...program.env, ...OFFLINE, TMPDIR: scratch, TMP: scratch, TEMP: scratch };
    const run = await runProgram(path, args, { scratch, env, timeLimitMs, signal });
    if (run.ending === "timed-out")
      return failure(`was stopped after ${timeLimitMs / 1000} seconds`, { lasting: true });
    if (run.ending === "interrupted") return failure("was interrupted or crashed", { lasting: false });
    if (run.ending === "failed") {
      const errors = program.errors(run.output, root);
      const last = clip(run.output.trim().split("\n").at(-1) ?? "", 200);
      if (errors.length === 0) return failure(`failed (${last || "with no message"})`, { lasting: false });
      const shown = errors.length > MOST_ERRORS ? ` (the first ${MOST_ERRORS} are listed)` : "";
      return failure(
        `found ${counted(errors.length, "error")}${shown}`,
        { lasting: true },
        errors.slice(0, MOST_ERRORS),
      );
    }
    const bytes = await readFile(output);
    checkThreeD(bytes);
    return { bytes };
  } catch (error) {
    signal?.throwIfAborted();
    return failure(`gave no .3d that can be read (${messageOf(error)})`, { lasting: false });
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
