import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { Bench } from "./measurement";
import { QMTRACK } from "./timing";

const POLL_MS = 25;
const PATIENCE_MS = 120_000;

/** Asks for `url` until its JSON satisfies `isReady`. */
export async function pollJson<T>(url: string, isReady: (body: T) => boolean): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    const body = (await response.json()) as T;
    if (isReady(body)) return body;
  }
  throw new Error(`Gave up waiting for ${url}`);
}

export async function waitForIngest(site: string): Promise<void> {
  const { ingest } = await pollJson<{ ingest: string }>(
    `${site}/api/health`,
    (body) => body.ingest !== "running",
  );
  if (ingest !== "idle") throw new Error("The ingest failed");
}

/** Serves a tree until the measurement ends, and gives the address once the first ingest is done. */
export async function serveTree(bench: Bench, tree: string): Promise<string> {
  const child = spawn(process.execPath, [QMTRACK, "serve", tree, "--port", "0"], {
    env: { ...process.env, DATABASE_URL: await bench.emptyDatabase(), QMTRACK_PASSPHRASE: undefined },
  });
  let stderr = "";
  child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
  const closed = once(child, "close");
  bench.onEnd(() => {
    child.kill();
    return closed;
  });
  for await (const line of createInterface(child.stdout)) {
    if (!line.startsWith("http:")) continue;
    await waitForIngest(line);
    return line;
  }
  await closed;
  throw new Error(`qmtrack serve ended:\n${stderr}`);
}
