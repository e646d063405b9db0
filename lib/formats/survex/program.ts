import { writeFile } from "node:fs/promises";
import { basename, join, relative, resolve, sep } from "node:path";
import { problem } from "../../base/problems/problem";
import type { RepositoryFiles } from "../files/files";
import type { Complaints, DataCopy, Program, TopFile } from "../interface/processing";
import { copyName, SurvexLines } from "./data-lines";
import { type PrintedPlace, readMessages } from "./messages";
import { CAVERN } from "./tool";

/** A top-level file, with what it takes to trace cavern's messages. */
interface Input extends Pick<TopFile, "file" | "files"> {
  /** The file that the reading took the include on that line to mean. */
  includedAt(file: string, line: number): string | undefined;
}

/** Which file of the repository cavern means, and which data line of the copy. */
type Trace = (place: PrintedPlace) => { file: string; index?: number } | undefined;

function complaintsIn(output: string, top: Input, trace: Trace): Complaints {
  const { errors, untied } = readMessages(output);
  const whole = { file: top.file, line: 0 };
  return {
    errors: errors.map(({ message, place, text }) => {
      if (!place) return { problem: problem("survey-error", whole, `cavern: ${message}`), indexes: [] };
      const { file, index } = trace(place) ?? {};
      // Nothing is quoted from a file that the reading did not vouch for.
      if (!file)
        return {
          problem: problem("survey-error", whole, "cavern: there is an error in a file reached by a link"),
          indexes: [],
        };
      const { line, column } = place;
      const meant = /open file/i.test(message) ? top.includedAt(file, line) : undefined;
      const advice = meant
        ? `; the file is ${meant}, and on this system an *include must match its letter case and accents exactly`
        : "";
      return {
        problem: problem("survey-error", { file, line, text, column }, `cavern: ${message}${advice}`),
        indexes: index === undefined ? [] : [index],
      };
    }),
    untied: untied.map(({ station, place }) => {
      const file = place && trace(place)?.file;
      return { station, place: file ? { file, line: place.line } : undefined };
    }),
  };
}

function inRepository(top: Input, root: string): Trace {
  const reached = new Set(top.files);
  return ({ path }) => {
    const name = relative(root, resolve(root, path)).replaceAll(sep, "/");
    const file = reached.has(name)
      ? name
      : top.files.find((each) => each.toLowerCase() === name.toLowerCase());
    return file === undefined ? undefined : { file };
  };
}

function argumentsFor(input: string, output: string): string[] {
  return ["--quiet", "--quiet", "--no-auxiliary-files", `--output=${output}`, input];
}

function copyOf(files: RepositoryFiles, top: Input): DataCopy {
  const { lines, copies, hasUnreadData } = new SurvexLines(files, resolve(files.root, top.file));
  const byName = new Map(copies.map((copy, i) => [copyName(i), copy]));
  const written = new Map<string, string>();
  const trace: Trace = (place) => {
    const copy = byName.get(basename(place.path));
    if (!copy) return inRepository(top, files.root)(place);
    const row = copy.rows[place.line - 1];
    return { file: copy.file, index: typeof row === "number" ? row : undefined };
  };
  return {
    lines,
    hasUnreadData,
    async prepare({ output, scratch }, changed) {
      for (const [name, { rows }] of byName) {
        const texts = rows.map((row) =>
          typeof row === "string" ? row : (changed.get(row) ?? lines[row]!.text),
        );
        const text = `${texts.join("\n")}\n`;
        if (written.get(name) !== text) await writeFile(join(scratch, name), text);
        written.set(name, text);
      }
      return argumentsFor(join(scratch, copyName(0)), output);
    },
    complaints: (output) => complaintsIn(output, top, trace),
  };
}

export function cavernOn(files: RepositoryFiles, top: Input): Program {
  return {
    ...CAVERN,
    // Its messages are parsed, so they must be in English.
    env: { SURVEXLANG: "en", SURVEX_CHARSET: "utf8" },
    commentMark: ";",
    prepare: ({ input, output }) => argumentsFor(input, output),
    complaints: (output, root) => complaintsIn(output, top, inRepository(top, root)),
    copy: () => copyOf(files, top),
  };
}
