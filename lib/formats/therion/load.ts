import { problem } from "../../base/problems/problem";
import type { RepositoryFiles } from "../files/files";
import { declaredDecoding } from "./encoding";
import { isThconfig } from "./file-names";
import { parseTherion } from "./parse";
import type { ParsedFile, Within } from "./parsed";
import type { Revive } from "./scanner";

/** Parses each file once, and only if it has changed since the last reading. */
export class Loader {
  private readonly loaded = new Map<string, ParsedFile | null>();

  constructor(
    readonly files: RepositoryFiles,
    private readonly revive?: Revive,
  ) {}

  /** Null for a file that cannot be read, which `files` reports. */
  load(path: string, within: Within = isThconfig(path) ? "config" : "survey"): ParsedFile | null {
    const key = `therion ${within} ${this.revive ? "revived" : "plain"} ${path}`;
    let parsed = this.loaded.get(key);
    if (parsed !== undefined) return parsed;
    const results = this.files.results(path);
    parsed = results && ((results.get(key) as ParsedFile | undefined) ?? this.parse(path, within));
    if (parsed) results?.set(key, parsed);
    this.loaded.set(key, parsed);
    return parsed;
  }

  /** Drawings are large, and one that nothing inputs is worth parsing only if it may have a lead. */
  mayDrawLead(path: string): boolean {
    const results = this.files.results(path);
    if (results && !results.has("continuation")) {
      const text = this.files.text(path)?.text;
      if (text !== undefined) results.set("continuation", /^[ \t#]*point\s.*continuation/m.test(text));
    }
    return results?.get("continuation") === true;
  }

  private parse(path: string, within: Within): ParsedFile | null {
    const decoded = this.files.checkedText(path, declaredDecoding);
    if (!decoded) return null;
    const file = this.files.nameOf(path);
    if (/^\s*<(?:\?xml|svg|!--|!doctype)/i.test(decoded.text.slice(0, 500)))
      return this.files.refuse(
        path,
        "unreadable-file",
        "not read: it is SVG or other XML; save the drawing again in Therion's format",
      );
    const parsed = parseTherion({ path, file }, decoded.text, within, this.revive);
    if (decoded.damaged) {
      const message =
        "it holds NUL bytes, so part of it may be lost; the rest is read. Compare it with git's copy";
      parsed.problems.push(problem("damaged-file", { file, line: 0 }, message));
    }
    return parsed;
  }
}
