import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Problem, problem } from "../../../base/problems/problem";
import { UserError } from "../../../base/problems/user-error";
import { causeOf } from "../../../base/problems/cause";
import { RepositoryFiles } from "../../../formats/files/files";
import { LIMITS } from "../../../base/limits";
import type { Characters } from "../../../formats/survex/characters";
import { resolveInclude } from "../../../formats/survex/include";
import { type Command, commandOf, fieldsOf } from "../../../formats/survex/scanner";
import { applySetting, DEFAULT_SETTINGS, type Settings } from "../../../formats/survex/settings";
import type { Decoded, Encoding } from "../../../base/text/decode";
import { splitLines } from "../../../base/text/lines";
import type { SurveyLine } from "./public";

/** A line, or with `line` 0 the entry into a file. Steps share their `context` arrays. */
export interface Step extends SurveyLine {
  command: Command | null;
  characters: Characters;
}

interface Scope {
  context: string[];
  settings: Settings;
}

interface OpenFile {
  real: string;
  path: string;
  encoding: SurveyLine["encoding"];
  lines: string[];
  /** The last line given, or -1 before the entry. */
  line: number;
  /** What each `*begin` that is still open in this file saved. */
  saved: Scope[];
}

const ENCODING_NAMES: Record<Encoding, SurveyLine["encoding"]> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16LE",
  "utf-16be": "UTF-16BE",
  "code-page": "ISO-8859-1",
  mixed: "ISO-8859-1",
};

function findTop(top: string): { files: RepositoryFiles; real: string } {
  let root: string;
  try {
    root = realpathSync.native(dirname(top));
  } catch (error) {
    throw new UserError(`cannot read ${top}: ${causeOf(error)}`);
  }
  const files = new RepositoryFiles(root);
  const found = files.finder.find(join(root, "top"), basename(top), ".svx");
  if (found.kind !== "file") throw new UserError(`cannot find the survey file ${top}`);
  return { files, real: found.path };
}

function within({ context, settings }: Scope, name: string | undefined): Scope {
  if (!name || context.length >= LIMITS.beginDepth) return { context, settings };
  const cased = { tolower: name.toLowerCase(), toupper: name.toUpperCase(), preserve: name };
  return { context: [...context, cased[settings.letterCase]], settings };
}

/** Every line that `top` reaches, in the order in which cavern reads them. */
export function* walkTree(top: string, report: (problem: Problem) => void): Generator<Step, void> {
  const { files, real } = findTop(top);
  const shown = (name: string): string => join(dirname(top), name);
  const open: OpenFile[] = [];
  const texts = new Map<string, Decoded | null>();
  let visits = 0;
  const enter = (real: string): boolean => {
    if (++visits > LIMITS.filesRead)
      throw new UserError(`${top} includes files more than ${LIMITS.filesRead} times; stopped there`);
    const decoded = texts.get(real) ?? (files.results(real) && files.text(real));
    // Only a file that is included again is kept.
    texts.set(real, texts.has(real) ? decoded : null);
    if (!decoded) return false;
    const encoding = ENCODING_NAMES[decoded.encoding];
    open.push({
      real,
      path: shown(files.nameOf(real)),
      encoding,
      lines: splitLines(decoded.text),
      line: -1,
      saved: [],
    });
    return true;
  };
  const include = (from: OpenFile, target: string): void => {
    const included = resolveInclude(
      files,
      open.map((file) => file.real),
      target,
    );
    if (included && "path" in included) enter(included.path);
    else if (included) report(problem(included.code, { file: from.path, line: from.line }, included.message));
    for (const unread of files.problems.splice(0)) report({ ...unread, file: shown(unread.file) });
  };
  if (!enter(real)) throw new UserError(`${top}: ${files.problems.at(-1)?.message}`);

  let scope: Scope = { context: [], settings: DEFAULT_SETTINGS };
  for (let file; (file = open.at(-1));) {
    const { path, encoding, lines, saved } = file;
    const line = ++file.line;
    if (line > lines.length) {
      // As in cavern, a block cannot outlast the file that began it.
      scope = saved[0] ?? scope;
      open.pop();
      continue;
    }
    const exceed = (message: string): void =>
      report(problem("limit-exceeded", { file: path, line }, message));
    const text = line === 0 ? "" : (lines[line - 1] ?? "").trim();
    if (text.length > LIMITS.lineLength) {
      exceed(`line not read: longer than ${LIMITS.lineLength} characters; split it`);
      continue;
    }
    const { characters } = scope.settings;
    const command = commandOf(text, characters);
    if (command?.keyword === "begin") {
      if (saved.push(scope) === LIMITS.beginDepth + 1)
        exceed(`more than ${LIMITS.beginDepth} *begin blocks are open; deeper ones count as their parent`);
      scope = within(scope, fieldsOf(text, command.end, characters, 1)[0]);
    } else if (command?.keyword === "end") scope = saved.pop() ?? scope;
    else if (command)
      scope = { ...scope, settings: applySetting(scope.settings, command.keyword, text, command.end) };
    yield { path, encoding, line, context: scope.context, text, command, characters };
    if (command?.keyword === "include") include(file, fieldsOf(text, command.end, characters, 1)[0] ?? "");
  }
}
