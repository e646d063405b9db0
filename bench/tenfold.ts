import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Repository } from "./measurement";

const COPIES = Array.from({ length: 10 }, (_, index) => index + 1);
/** The number of a QM comment, after the semicolon that opens its line. */
const QM_NUMBER = /(?<=^[ \t]*;[;[ \t]*QM ?)\d+/gim;

/** Each run on ten times the data takes seconds, and varies less. */
export const MOST_TENFOLD_RUNS = 3;

/** Relative to `tree`. */
export function survexFiles(tree: string): string[] {
  return readdirSync(tree, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.svx$/i.test(name))
    .sort();
}

/** QM7 becomes QM307 in the third copy, so that no tool takes the copies of a QM for one lead. */
function renumbered(text: string, copy: number): string {
  return text.replace(QM_NUMBER, (number) => `${copy}${number.padStart(2, "0")}`);
}

/** Writes ten copies of the Survex files under `out`, and an `all.svx` that gives each a survey of its own. */
export function makeTenfold({ tree, topFile }: Repository, out: string): Repository {
  for (const file of survexFiles(tree)) {
    // Latin-1 keeps every other byte as it was.
    const text = readFileSync(join(tree, file), "latin1");
    for (const copy of COPIES) {
      const path = join(out, `copy${copy}`, file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, renumbered(text, copy), "latin1");
    }
  }
  const top = relative(tree, topFile).replaceAll(sep, "/");
  const blocks = COPIES.map(
    (copy) => `*begin copy${copy}\n*include "copy${copy}/${top}"\n*end copy${copy}\n`,
  );
  const all = join(out, "all.svx");
  writeFileSync(all, blocks.join(""));
  return { tree: out, topFile: all };
}
