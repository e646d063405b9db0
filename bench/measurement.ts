/** What every measurement is given. */
export interface Bench {
  /** The survey repository to measure on. Read only. */
  tree: string;
  /** The file in it that `cavern` is given. */
  topFile: string;
  /** The top-level file of a Therion project. It need not exist. */
  therionFile: string;
  /** `tree` ten times over, made on first use. Read only. */
  tenfold(): Repository;
  /** The script that `qmtrack svx2qm` stands in for, if it was named, and the Python that runs it. */
  svx2qm: { script: string | undefined; python: string };
  /** How many times to repeat; a row reports the median. */
  runs: number;
  /** A new folder, removed when the benchmark ends. */
  tempFolder(): string;
  /** The URL of a new, empty database on a PostgreSQL that is already running. */
  emptyDatabase(): Promise<string>;
  /** Has `stop` called when the measurement ends, however it ends. */
  onEnd(stop: () => Promise<unknown>): void;
}

export type Repository = Pick<Bench, "tree" | "topFile">;

export interface Row {
  work: string;
  value: number;
  /** The most that `value` should be. A figure that is only reported has none. */
  aim?: number;
  unit: string;
  /** What the value was worked out from. */
  detail: string;
}

export type Measurement = (bench: Bench) => Promise<Row[]>;

/** Thrown by a measurement that lacks a tool. The others still run. */
export class Skipped extends Error {}
