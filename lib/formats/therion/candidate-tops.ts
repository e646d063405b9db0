import { INPUT_EXTENSIONS, isDrawing, isThconfig } from "./file-names";
import type { Loader } from "./load";
import type { ParsedFile } from "./parsed";

/** A thconfig that only names one file adds nothing to that file. */
export function joinsData({ items }: ParsedFile): boolean {
  const data = items.filter((item) => {
    const inputsConfig = item.kind === "input" && item.within === "config";
    return item.kind !== "select" && !inputsConfig;
  });
  return data.length > 1;
}

/** The paths that each of `files` inputs, and so on for those. Drawings are counted unread. */
function inputsOf(loader: Loader, files: ParsedFile[]): Map<string, string[]> {
  const inputs = new Map<string, string[]>();
  const queue = new Map(files.map((parsed) => [parsed.path, parsed]));
  for (const [path, { items }] of queue) {
    const targets: string[] = [];
    for (const item of items) {
      if (item.kind !== "input" || item.within === "config") continue;
      const found = loader.files.finder.find(path, item.target, ...INPUT_EXTENSIONS);
      if (found.kind !== "file") continue;
      targets.push(found.path);
      const parsed = isDrawing(found.path) ? null : loader.load(found.path, item.within);
      if (parsed && !queue.has(found.path)) queue.set(found.path, parsed);
    }
    inputs.set(path, targets);
  }
  return inputs;
}

/** The `.th` files and thconfigs that nothing inputs, those that reach most first. */
export function candidateTops(loader: Loader, paths: string[]): ParsedFile[] {
  const files = paths
    .filter((path) => /\.th$/i.test(path) || isThconfig(path))
    .flatMap((path) => loader.load(path) ?? [])
    .filter((parsed) => !isThconfig(parsed.path) || joinsData(parsed));
  const inputs = inputsOf(loader, files);
  const covered = new Set<string>();
  const candidates: { parsed: ParsedFile; size: number }[] = [];
  const add = (parsed: ParsedFile): void => {
    const reach = new Set([parsed.path]);
    for (const path of reach) for (const target of inputs.get(path) ?? []) reach.add(target);
    for (const path of reach) covered.add(path);
    candidates.push({ parsed, size: reach.size });
  };

  const inputSomewhere = new Set([...inputs.values()].flat());
  for (const parsed of files) if (!inputSomewhere.has(parsed.path)) add(parsed);
  // What is left are files that only input one another.
  for (const parsed of files) if (!covered.has(parsed.path)) add(parsed);
  return candidates.sort((a, b) => b.size - a.size).map(({ parsed }) => parsed);
}
