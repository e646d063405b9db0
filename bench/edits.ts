import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Bench, Repository } from "./measurement";
import { fetchJson, serveTree } from "./site";

export interface Listing {
  total: number;
  qms: { id: string; cave: string; file: string; line: number; description: string }[];
}

export interface EditedSite {
  site: string;
  /** Saves a QM's line with a new word in it, and gives the word. */
  editQm(): string;
  /** Saves a change to the survey data, so that cavern runs and the geometry is built again. */
  editData(): void;
}

/** Serves a copy of a tree, whose files can then be edited. */
export async function serveCopy(bench: Bench, from: Repository): Promise<EditedSite> {
  const tree = bench.tempFolder();
  cpSync(from.tree, tree, { recursive: true });
  const site = await serveTree(bench, tree);
  const { qms } = await fetchJson<Listing>(`${site}/api/qms`);
  const qm = qms.find(({ file, description }) => file.endsWith(".svx") && description);
  if (!qm) throw new Error(`${from.tree} has no open QM to edit`);

  const file = join(tree, qm.file);
  // Latin-1 keeps every other byte as it was.
  const lines = readFileSync(file, "latin1").split(/(?=\r\n|(?<!\r)\n|\r)/);
  let edits = 0;
  return {
    site,
    editQm() {
      const word = `benchmark${edits++}x`;
      writeFileSync(file, lines.with(qm.line - 1, `${lines[qm.line - 1]} ${word}`).join(""), "latin1");
      return word;
    },
    editData() {
      const survey = `benchmark${edits++}`;
      appendFileSync(join(tree, relative(from.tree, from.topFile)), `\n*begin ${survey}\n*end ${survey}\n`);
    },
  };
}
