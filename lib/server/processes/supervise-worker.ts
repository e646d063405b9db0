import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { UserError } from "../../base/problems/user-error";

/** A worker that dies this many times within the window will not get better by being restarted. */
const MAX_DEATHS = 10;
const WINDOW_MS = 60_000;

export interface SupervisedWorker {
  /** Settles, with the reason, if the worker keeps dying. */
  failed: Promise<UserError>;
  stop(): Promise<void>;
}

/** Forks the ingest worker, which inherits this process's environment, and restarts it when it dies. */
export function superviseWorker(script: string, restartDelayMs = 500): SupervisedWorker {
  let worker: ChildProcess | undefined;
  let restart: NodeJS.Timeout | undefined;
  let stopping = false;
  let deaths: number[] = [];

  const failed = new Promise<UserError>((giveUp) => {
    function start(): void {
      worker = fork(script, { stdio: ["ignore", "inherit", "pipe", "ipc"], execArgv: [] });
      // Through this process, which may have a line of progress to erase first.
      worker.stderr?.pipe(process.stderr);
      worker.on("error", (error) => giveUp(new UserError(`Cannot run the ingest worker: ${error.message}`)));
      worker.on("exit", (status, signal) => {
        worker = undefined;
        if (stopping) return;
        const cause = signal ?? `exit status ${status}`;
        deaths = [...deaths.filter((time) => time > Date.now() - WINDOW_MS), Date.now()];
        if (deaths.length >= MAX_DEATHS)
          return giveUp(new UserError(`The ingest worker keeps stopping (${cause}).`));
        // Ctrl-C reaches the worker too; the delay lets `stop` come first.
        restart = setTimeout(() => {
          console.error(`The ingest worker stopped (${cause}). Starting it again.`);
          start();
        }, restartDelayMs);
      });
    }
    start();
  });

  return {
    failed,
    async stop() {
      stopping = true;
      clearTimeout(restart);
      const running = worker;
      if (!running?.pid) return;
      const exited = once(running, "exit");
      if (running.connected) running.disconnect();
      // An ingest is one transaction, so cutting it short loses nothing.
      const impatience = setTimeout(() => running.kill("SIGKILL"), 2000);
      await exited;
      clearTimeout(impatience);
    },
  };
}
