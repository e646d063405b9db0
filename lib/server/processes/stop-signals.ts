import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface StopSignals {
  /** Settles on the first signal, with the exit status that a shell gives to a process it killed. */
  received: Promise<number>;
  restore(): void;
}

/** Catches Ctrl-C and its like. Repeats are ignored: under npm one Ctrl-C arrives more than once. */
export function catchStopSignals(): StopSignals {
  let onSignal: (signal: NodeJS.Signals) => void;
  const received = new Promise<number>((resolve) => {
    onSignal = (signal) => resolve(128 + constants.signals[signal]);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  });
  return { received, restore: () => SIGNALS.forEach((signal) => process.off(signal, onSignal)) };
}
