import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Every process but the zombies, which have ended. */
function processTable() {
  return execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export function childrenOf(pid: number) {
  return processTable().flatMap((row) => (row.parent === pid ? [row.pid] : []));
}

/** A process and all that descend from it. */
export function familyOf(pid: number) {
  const table = processTable();
  const family = [pid];
  for (const member of family) for (const row of table) if (row.parent === member) family.push(row.pid);
  return family;
}

export function stillRunning(pids: number[]) {
  return processTable().flatMap(({ pid }) => (pids.includes(pid) ? [pid] : []));
}

export function killHard(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It ended with its parent.
    }
  }
}

export function postgresPidFile(data: string) {
  return join(data, "postgres", "cluster", "postmaster.pid");
}

export function postgresPid(data: string) {
  return parseInt(readFileSync(postgresPidFile(data), "utf8"));
}
