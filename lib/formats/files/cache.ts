import type { Stats } from "node:fs";

// File times tick coarsely, so a file read this soon after a change could change again and keep its times.
const SETTLE_MS = 50;

interface Entry {
  stamp: string;
  results: Map<string, unknown>;
}

/** What one reading of a repository leaves for the next, so that only changed files are parsed again. */
export class ReadCache {
  private entries = new Map<string, Entry>();
  private previous = new Map<string, Entry>();
  private stations = new Map<string, readonly string[]>();
  private previousStations = new Map<string, readonly string[]>();

  /** Starts a reading. What the last one did not use is forgotten. */
  begin(): void {
    [this.previous, this.entries] = [this.entries, new Map()];
    [this.previousStations, this.stations] = [this.stations, new Map()];
  }

  /** The results kept for a file, by a key of the reader's choosing. Empty once the file or its `encoding` has changed. */
  resultsFor(path: string, stats: Stats, encoding = ""): Map<string, unknown> {
    const stamp = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino} ${encoding}`;
    const known = this.entries.get(path) ?? this.previous.get(path);
    const entry = known?.stamp === stamp ? known : { stamp, results: new Map<string, unknown>() };
    if (Math.abs(Date.now() - stats.ctimeMs) > SETTLE_MS) this.entries.set(path, entry);
    return entry.results;
  }

  /** The last reading's array where it holds the same names, so that callers can compare by identity. */
  sameStations(survey: string, stations: readonly string[]): readonly string[] {
    const last = this.previousStations.get(survey);
    const same =
      last === stations ||
      (last?.length === stations.length && last.every((name, i) => name === stations[i]));
    const kept = same ? last : stations;
    this.stations.set(survey, kept);
    return kept;
  }
}
