import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { RepositoryFiles } from "../files/files";
import { splitLines } from "../../base/text/lines";

interface FileDigests {
  data: string;
  whole: string;
  setsComment: boolean;
}

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

/** The lines without their comments. A blank line counts only between data, where it can end a traverse. */
function dataOf(text: string): string {
  const kept: string[] = [];
  let afterBlank = false;
  for (const line of splitLines(text)) {
    const comment = line.indexOf(";");
    const quote = comment < 0 ? -1 : line.indexOf('"');
    const from = quote >= 0 && quote < comment ? line.indexOf(";", line.indexOf('"', quote + 1)) : comment;
    const data = (from < 0 ? line : line.slice(0, from)).trim();
    if (data === "") afterBlank ||= comment < 0;
    else {
      if (afterBlank && !data.startsWith("*") && kept.at(-1)?.startsWith("*") === false) kept.push("");
      kept.push(data);
      afterBlank = false;
    }
  }
  return kept.join("\n");
}

/** Undecoded, so that mending an encoding, or a no-break space that `trim` would hide, counts as a change. */
function asCavernSees(path: string): string | undefined {
  try {
    return readFileSync(path, "latin1").replaceAll("\xa0", "\xa0~");
  } catch {
    return undefined;
  }
}

function digestsOf(files: RepositoryFiles, path: string): FileDigests | undefined {
  const results = files.results(path);
  const text = results && !results.has("digests") ? asCavernSees(path) : undefined;
  if (text !== undefined) {
    const setsComment = /\bset[ \t]{1,80}comment\b/i.test(text);
    results?.set("digests", { data: hashOf(dataOf(text)), whole: hashOf(text), setsComment });
  }
  return results?.get("digests") as FileDigests | undefined;
}

/** A digest of what cavern reads in these files. Where `*set` changes what a comment is, every character counts. */
export function dataDigest(files: RepositoryFiles, paths: string[]): string {
  const digests = paths.map((path) => digestsOf(files, path));
  const kind = digests.some((each) => each?.setsComment) ? "whole" : "data";
  return hashOf(paths.map((path, i) => `${files.nameOf(path)}\n${digests[i]?.[kind]}\n`).join(""));
}
