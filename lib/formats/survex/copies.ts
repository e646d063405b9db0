import { resolve } from "node:path";
import { type Comparable, linesOnDemand, type Syntax } from "../files/copies/comparable";
import { type Copies, findCopies } from "../files/copies/find-copies";
import type { RepositoryFiles } from "../files/files";
import { type FileTree, subtrees } from "./load";

const SYNTAX: Syntax = { commentMark: ";", fix: /^\* ?fix /, setting: /^\*/ };

export function comparable(files: RepositoryFiles, { file, parsed, children }: FileTree): Comparable {
  return {
    file,
    subjects: parsed.parts.filter(({ begun }) => begun).map(({ path }) => path),
    leads: parsed.qms.map(({ fields, description, line, text }) => ({
      name: fields.name,
      place: fields.nearest.text,
      description,
      line,
      text,
    })),
    includes: children.flatMap((child) => child?.file ?? []),
    lines: linesOnDemand(files, resolve(files.root, file), SYNTAX),
  };
}

/** The copies among the `tops`; or, where `qmtrack.json` chose those, among the files that this left `unread`. */
export function survexCopies(files: RepositoryFiles, tops: FileTree[], unread?: FileTree[]): Copies {
  const hasCandidates = unread ? unread.length > 0 : tops.length > 1;
  if (!hasCandidates) return findCopies([]);
  const read = new Map(tops.flatMap((top) => [...subtrees(top)]).map((tree) => [tree.file, tree]));
  return findCopies([
    ...Array.from(read.values(), (tree) => ({ ...comparable(files, tree), chosen: unread !== undefined })),
    ...(unread ?? []).map((tree) => ({ ...comparable(files, tree), unread: true })),
  ]);
}
