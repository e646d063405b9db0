import { fstatSync, writeSync } from "node:fs";

type Descriptor = 1 | 2;

/** Node's stream for a descriptor. The first use loads its networking code, which a short run notices. */
function streamOf(descriptor: Descriptor): NodeJS.WriteStream {
  return descriptor === 1 ? process.stdout : process.stderr;
}

export function isTerminal(descriptor: Descriptor): boolean {
  return fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY;
}

/** Writes all that a command has for stdout or stderr. A reader that has gone, as `head` does, is no failure. */
export function writeAll(descriptor: Descriptor, text: string): void {
  let rest = Buffer.from(text);
  try {
    // Only the stream converts text for a Windows console.
    if (process.platform !== "win32")
      while (rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EPIPE") return;
    if (code !== "EAGAIN") throw error;
  }
  if (rest.length === 0) return;
  streamOf(descriptor)
    .on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    })
    .write(rest);
}
