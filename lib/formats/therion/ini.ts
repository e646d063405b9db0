import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join, sep } from "node:path";
import type { FileLocation } from "../../base/problems/problem";
import type { RepositoryFiles } from "../files/files";
import { scanCommands, type Token } from "./scanner";

export const INI = "therion.ini";

/** Without this, `therion` downloads the datum grids that it lacks, and stops if it cannot. */
export const NO_DOWNLOADS = "proj-missing-grid ignore";

/** What bears on positions. Other settings name programs to run and folders to clear, which no repository may choose. */
const OF_POSITIONS = new Set(["cs-def", "cs-trans", "loop-closure", "proj-auto"]);
const OF_THIS_MACHINE = new Set([...OF_POSITIONS, "cavern-path"]);

/** A `cs-trans` that lacks its grid stops `therion` whatever it is told. Those built in for these systems need one. */
const BUILT_ON_GRID = ["jtsk", "ijtsk", "epsg:5513", "epsg:5514"];
/** What `therion` converts to unasked: for the declination, and as the output of those systems. */
const IMPLIED_SYSTEMS = ["long-lat", "lat-long", "epsg:4326", "utm33n", "utm34n", "epsg:32633", "epsg:32634"];

export interface IniSetting {
  tokens: Token[];
  /** Null for one that is not the repository's. */
  origin: FileLocation | null;
}

function settingsIn(text: string, wanted: ReadonlySet<string>, file?: string): IniSetting[] {
  return scanCommands(text)
    .filter(({ tokens }) => wanted.has(tokens[0]!.text))
    .map(({ tokens, firstLine }) => ({ tokens, origin: file ? { file, line: firstLine } : null }));
}

/** `therion` reads only the first `therion.ini` that it finds, so ours hides this one. */
function machineSettings(): IniSetting[] {
  const usual = [join(homedir(), ".therion"), "/etc", "/usr/etc", "/usr/local/etc"];
  for (const folder of process.env.THERION?.split(delimiter) ?? usual) {
    try {
      return settingsIn(readFileSync(join(folder, INI), "utf8"), OF_THIS_MACHINE);
    } catch {
      continue;
    }
  }
  return [];
}

function definedBy({ tokens: [command, name] }: IniSetting): string | undefined {
  return command!.text === "cs-def" ? (name?.text.toLowerCase() ?? "") : undefined;
}

function needsGrid({ tokens }: IniSetting): boolean {
  return tokens[0]!.text === "cs-trans" && tokens.some(({ text }) => /grids=(?!@)/.test(text));
}

/** An empty `cs-trans` undoes a built-in one, and leaves the choice to PROJ. */
function withoutBuiltInGrids(systems: string[]): IniSetting[] {
  const onGrid = systems.filter((name) => BUILT_ON_GRID.includes(name)).join(" ");
  const known = systems.filter((name) => /^(?:i?jtsk(?:03)?|etrs\d*|utm\d+n?|s-merc|epsg:\d+)$/.test(name));
  const others = [...known, ...IMPLIED_SYSTEMS].join(" ");
  const both = `cs-trans "${onGrid}" "${others}" ""\ncs-trans "${others}" "${onGrid}" ""`;
  return onGrid ? settingsIn(both, OF_POSITIONS) : [];
}

/** The `therion.ini` files of a repository. */
export class IniFiles {
  private readonly inRepository = new Map<string, IniSetting[]>();
  private readonly ofMachine = machineSettings();

  constructor(files: RepositoryFiles) {
    for (const path of files.finder.walk((name) => name.toLowerCase() === INI)) {
      const text = (files.results(path) && files.text(path)?.text) ?? "";
      this.inRepository.set(dirname(path) + sep, settingsIn(text, OF_POSITIONS, files.nameOf(path)));
    }
  }

  /**
   * The settings for the project at `top`, whose data names the coordinate `systems`. They are those of the nearest
   * file in or above its folder. Its thconfig may lie anywhere, so any other file may define a system that is lacking.
   */
  settingsFor(top: string, systems: Iterable<string>): IniSetting[] {
    const above = [...this.inRepository].filter(([folder]) => top.startsWith(folder));
    const nearestFirst = above.sort(([a], [b]) => b.length - a.length).map(([, settings]) => settings);
    const own = nearestFirst[0] ?? this.ofMachine;
    const others = own.filter((setting) => definedBy(setting) === undefined && !needsGrid(setting));
    const named = others.flatMap(({ tokens }) => tokens.flatMap(({ text }) => text.split(" ")));
    const wanted = new Set([...systems, ...named].map((name) => name.toLowerCase()));
    const all = [...nearestFirst, ...this.inRepository.values(), this.ofMachine].flat();
    const definitions = [...wanted].flatMap((name) => all.find((each) => definedBy(each) === name) ?? []);
    return [...definitions, ...withoutBuiltInGrids([...wanted]), ...others];
  }
}
