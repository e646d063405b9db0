import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { type Bench, Skipped } from "./measurement";
import { QMTRACK } from "./timing";

const POLL_MS = 25;
const PATIENCE_MS = 300_000;

/** Asks for `url` until its JSON satisfies `isReady`. */
export async function pollJson<T>(url: string, isReady: (body: T) => boolean): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const body = await fetchJson<T>(url);
    if (isReady(body)) return body;
  }
  throw new Error(`Gave up waiting for ${url}`);
}

/** The whole body of an answer, which must be a success. */
export async function fetchText(url: string, init?: RequestInit): Promise<string> {
  const response = await fetch(url, init);
  const text = await response.text();
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return text;
}

export async function fetchJson<T>(url: string): Promise<T> {
  return JSON.parse(await fetchText(url)) as T;
}

export async function gzippedKb(url: string): Promise<number> {
  return gzipSync(await fetchText(url)).length / 1000;
}

/** The cave that has the most open QMs, among the first thousand. */
export async function busiestCave(site: string): Promise<string> {
  const { qms } = await fetchJson<{ qms: { cave: string }[] }>(`${site}/api/qms?limit=1000`);
  const counts = new Map<string, number>();
  for (const { cave } of qms) counts.set(cave, (counts.get(cave) ?? 0) + 1);
  const [cave] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (cave === undefined) throw new Skipped("there is no open QM");
  return cave;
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
