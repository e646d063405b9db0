import { isFiling } from "./words";

/** The folders above a file that may say which cave it is in, outermost first. */
export function foldersOf(file: string): string[] {
  return file
    .split("/")
    .slice(0, -1)
    .filter((folder) => !isFiling(folder));
}

export function isInside(path: string[], folder: string[]): boolean {
  return folder.every((level, depth) => path[depth] === level);
}

/** The deepest folder that holds all of `paths`. */
export function commonFolder(paths: string[][]): string[] {
  let common = paths[0] ?? [];
  for (const path of paths) while (!isInside(path, common)) common = common.slice(0, -1);
  return common;
}

/** A folder and each that it lies in, outermost first, from the root on. */
export function stepsTo(folder: string[]): string[][] {
  return Array.from({ length: folder.length + 1 }, (_, depth) => folder.slice(0, depth));
}

/** Things that are filed in folders. */
export class FolderIndex<Thing> {
  private readonly inside = new Map<string, Set<Thing>>();

  add(folder: string[], thing: Thing): void {
    for (const step of stepsTo(folder)) {
      const key = step.join("/");
      this.inside.set(key, (this.inside.get(key) ?? new Set<Thing>()).add(thing));
    }
  }

  /** Those in a folder or below it. */
  in(folder: string[]): ReadonlySet<Thing> {
    return this.inside.get(folder.join("/")) ?? new Set();
  }
}
