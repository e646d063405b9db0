import { setFlagsFromString } from "node:v8";

/**
 * For a command that reads the files once and exits. V8's optimiser then spends more on inlining the
 * parser than the run gets back.
 */
export function tuneForShortRun(): void {
  setFlagsFromString("--no-turbo-inlining");
}
