import { appendTo } from "../../base/append-to";
import { gatherMissingIncludes } from "../files/missing-includes";
import type { ProblemCode } from "../../base/problems/codes";
import { type Problem, problem } from "../../base/problems/problem";
import type { RepositoryFiles } from "../files/files";
import { counted } from "../../base/text/counted";
import { type FileTree, subtrees } from "./load";
import { parseSurvex } from "./parse";
import type { ParsedFile } from "./parsed";
import { DEFAULT_SETTINGS } from "./settings";
import { sideTrees } from "./side-trees";

const STRUCTURAL = new Set<ProblemCode>(["missing-include", "include-loop", "unbalanced-block", "bad-date"]);

function notIncluded(file: string, { qms }: Pick<ParsedFile, "qms">, consequence: string): Problem[] {
  const [first] = qms;
  if (!first) return [];
  const message = `no top-level file includes this file, which has ${counted(qms.length, "QM")}; ${consequence}`;
  return [problem("not-included", { file, line: first.line, text: first.text }, message)];
}

/**
 * Weighs the problems of a whole folder by what its main files reach. Old repositories are full of superseded
 * files that cavern never sees. Their faults hide no QM, so each such file gets one warning in place of its errors.
 */
export function weighByReach(tops: FileTree[], problems: Problem[]): Problem[] {
  const sides = tops.length > 1 ? sideTrees(tops) : new Map<FileTree, string>();
  if (sides.size === 0) return gatherMissingIncludes(problems);
  const unused = new Map<string, string>();
  const used = new Set<string>();
  const added: Problem[] = [];
  for (const top of tops) {
    const main = sides.get(top);
    const trees = [...subtrees(top)];
    const idle = main !== undefined && trees.every(({ parsed }) => parsed.qms.length === 0);
    for (const { file } of trees)
      if (idle) unused.set(file, main);
      else used.add(file);
    const isLoneFile = top.children.length === 0;
    if (main !== undefined && isLoneFile)
      added.push(
        ...notIncluded(top.file, top.parsed, `it is listed, but is no part of ${main}: add an *include`),
      );
  }

  const faults = new Map<string, Problem[]>();
  const kept: Problem[] = [];
  for (const each of problems) {
    const isInUnusedFile = unused.has(each.file) && !used.has(each.file);
    if (isInUnusedFile && STRUCTURAL.has(each.code)) appendTo(faults, each.file, each);
    else kept.push(each);
  }
  for (const [file, [first, ...others]] of faults) {
    if (!first) continue;
    const more = others.length > 0 ? `, and ${counted(others.length, "more fault")}` : "";
    const fault = first.message.slice(0, first.message.lastIndexOf("; "));
    const message = `${fault}${more}; ${unused.get(file)} does not reach this file, so mend it, delete it, or ignore it in qmtrack.json`;
    added.push(problem("broken-unused-file", first, message));
  }
  return gatherMissingIncludes(kept).concat(added);
}

/** Those `paths` that have QMs, and that the top-level files in `qmtrack.json` left unread. Each is read by itself. */
export function unreadFiles(files: RepositoryFiles, paths: string[]): FileTree[] {
  return paths.flatMap((path) => {
    const file = files.nameOf(path);
    const results = files.read.has(file) ? null : files.results(path);
    if (!results) return [];
    if (!results.has("unread")) {
      const text = files.text(path)?.text;
      if (text === undefined) return [];
      const parsed = /qm/i.test(text)
        ? parseSurvex(file, text, DEFAULT_SETTINGS, ({ before }) => before)
        : null;
      results.set(
        "unread",
        parsed?.qms.length ? [{ file, parsed, children: [], depth: 1, problems: [] }] : [],
      );
    }
    return results.get("unread") as FileTree[];
  });
}

export function unreadQms(unread: FileTree[]): Problem[] {
  const advice = "it is not listed: add an *include, or name it under topFiles or ignore in qmtrack.json";
  return unread.flatMap(({ file, parsed }) => notIncluded(file, parsed, advice));
}
