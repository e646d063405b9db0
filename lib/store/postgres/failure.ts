import type { ChildProcess } from "node:child_process";

type Ending = Pick<ChildProcess, "exitCode" | "signalCode">;

/** Windows ends a program with one of these, before it can print a word, if a DLL is missing, too old or of another kind. */
const DLL_FAILURES = [0xc0000135, 0xc0000139, 0xc000007b];
/** Windows' own statuses are known by their hexadecimal form. */
const FIRST_WINDOWS_STATUS = 0x80000000;

/** Why one of PostgreSQL's programs failed, given what it printed. It is never empty. */
export function failureReason({ exitCode, signalCode }: Ending, log: string): string {
  if (signalCode) return `${log}\nIt was ended by ${signalCode}.`.trim();
  if (!exitCode) return log || "It did not answer in time, and printed nothing.";
  const status = exitCode >>> 0;
  const shown = status >= FIRST_WINDOWS_STATUS ? `0x${status.toString(16).toUpperCase()}` : status;
  if (DLL_FAILURES.includes(status))
    return `PostgreSQL needs VCRUNTIME140.dll, and Windows could not load it (${shown}). Install the Microsoft Visual C++ Redistributable for x64, from https://aka.ms/vs/17/release/vc_redist.x64.exe, and start again.`;
  return log || `It exited with status ${shown}, and printed nothing.`;
}
