import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { tempFolder } from "../../support/repository";
import { hasTool } from "../../support/tools";

/** Other systems have a `script` with other flags. */
export const hasTerminal = process.platform === "linux" && hasTool("script");

const quoted = (word: string) => `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** Runs Node with stderr on a pseudo-terminal, and stdout in a file. */
export function onTerminal(args: string[], env: Record<string, string> = {}) {
  const out = join(tempFolder(), "stdout");
  const command = `exec ${[process.execPath, ...args].map(quoted).join(" ")} > ${quoted(out)}`;
  const unset = { DATABASE_URL: undefined, QMTRACK_PASSPHRASE: undefined, npm_lifecycle_event: undefined };
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], {
    env: { ...process.env, ...unset, SHELL: "/bin/sh", TERM: "xterm", ...env },
  });
  let written = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (written += text));
  const status = once(child, "close").then(([code]) => code as number | null);
  const pressCtrlC = () => {
    child.stdin.on("error", () => undefined).write("\x03");
    return status;
  };
  onTestFinished(async () => void (await pressCtrlC()));
  return {
    status,
    pressCtrlC,
    stdout: () => readFileSync(out, "utf8"),
    /** All that was ever shown. */
    written: () => written,
    /** What is left after the erasing. */
    screen: () =>
      written
        .split("\r\n")
        .map((line) => line.split("\r\x1b[K").at(-1))
        .join("\n"),
  };
}
